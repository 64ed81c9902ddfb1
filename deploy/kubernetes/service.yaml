apiVersion: v1
kind: Service
metadata:
  name: pathloss-api
spec:
  ports:
    - name: http
      port: 80
      targetPort: http
