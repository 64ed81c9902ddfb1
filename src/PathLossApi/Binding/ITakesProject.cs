namespace PathLossApi.Binding;

/// <summary>
/// Marks an upload whose JSON options may be a whole project, of which it uses the members that it needs.
/// That JSON may also be the whole body, with no file.
/// </summary>
internal interface ITakesProject;
