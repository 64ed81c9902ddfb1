#:package KubernetesClient@21.0.8
#:property PublishAot=false

// Turns manifests into JSON through Kubernetes' own types, which refuse a misspelt or misplaced field.
using k8s;

var resources = KubernetesYaml.LoadAllFromString(File.ReadAllText(args[0]), strict: true);
File.WriteAllText(args[1], KubernetesJson.Serialize(resources));
