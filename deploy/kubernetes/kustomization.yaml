apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
labels:
  - pairs:
      app.kubernetes.io/name: pathloss-api
    includeSelectors: true
resources:
  - deployment.yaml
  - service.yaml
  - autoscaler.yaml
  - disruption-budget.yaml
images:
  # Add newName: the place that you pushed the image to.
  - name: pathloss-api
    newTag: 1.0.0
configMapGenerator:
  # List saved calibrations here, such as models/head-office.json. A change to one restarts the pods.
  # They may add up to 256 KiB. For larger ones, switch on the component below.
  - name: pathloss-models
    files: []
# components: [models-image]
