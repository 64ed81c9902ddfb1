# Takes the calibrated models from an image, which has no limit on their size, in place of the ConfigMap.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: copy-models.yaml
images:
  # Add newName: the place that you pushed the image to. A new tag restarts the pods.
  - name: pathloss-models
    newTag: "1"
