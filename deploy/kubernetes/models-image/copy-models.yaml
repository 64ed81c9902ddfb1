apiVersion: apps/v1
kind: Deployment
metadata:
  name: pathloss-api
spec:
  template:
    spec:
      initContainers:
        - name: copy-models
          image: pathloss-models
          command: [sh, -c, "cp /saved/*.json /models/"]
          resources:
            limits:
              cpu: 100m
              memory: 64Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: models
              mountPath: /models
      volumes:
        - name: models
          configMap: null
          emptyDir: {}
