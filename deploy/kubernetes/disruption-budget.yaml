apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: pathloss-api
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: pathloss-api
