namespace PathLoss.Formats.Plans.Ifc.Step;

/// <summary>One entity cannot be read. Its element is left out, and a warning gives the cause.</summary>
internal sealed class UnreadableException(string cause) : Exception(cause);
