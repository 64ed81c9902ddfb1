namespace PathLoss.Formats.Surveys;

/// <summary>How one column was read.</summary>
/// <param name="Heading">Its heading in the file.</param>
/// <param name="ReadAs">The own name of what it holds, such as `distance_m`; `ignore` where it is not used.</param>
/// <param name="Unit">The unit that its cells were taken to be in.</param>
public sealed record ColumnReading(string Heading, string ReadAs, string? Unit);
