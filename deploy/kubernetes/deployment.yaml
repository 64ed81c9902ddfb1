apiVersion: apps/v1
kind: Deployment
metadata:
  name: pathloss-api
spec:
  # The autoscaler sets the number of replicas.
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      automountServiceAccountToken: false
      # Longer than the pause below plus PathLoss:Limits:RequestSeconds, so that running requests finish.
      terminationGracePeriodSeconds: 135
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: api
          image: pathloss-api
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: PathLoss__ModelsPath
              value: /models
          envFrom:
            # For PathLoss__ApiKeys. Without it or a token issuer, the whole cluster may call the service.
            - secretRef:
                name: pathloss-api
                optional: true
          resources:
            requests:
              cpu: "1"
              memory: 1Gi
            limits:
              # The service sizes its threads by this.
              cpu: "2"
              memory: 1Gi
          startupProbe:
            httpGet:
              path: /health/live
              port: http
            periodSeconds: 1
            failureThreshold: 60
          livenessProbe:
            httpGet:
              path: /health/live
              port: http
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # New requests go on arriving until every node has learnt that the pod is leaving.
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: models
              mountPath: /models
              readOnly: true
      volumes:
        - name: models
          configMap:
            name: pathloss-models
