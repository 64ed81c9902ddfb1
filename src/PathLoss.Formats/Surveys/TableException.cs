using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>
/// Thrown for a table that cannot be used as its columns were read, so that the user can correct them.
/// </summary>
public sealed class TableException(IReadOnlyList<InputFault> faults, IReadOnlyList<ColumnReading> columns)
    : InputException(faults)
{
    /// <summary>How each column was read.</summary>
    public IReadOnlyList<ColumnReading> Columns => columns;

    internal static void ThrowIfAny(List<InputFault> faults, IReadOnlyList<ColumnReading> columns)
    {
        if (faults.Count > 0)
        {
            throw new TableException(faults, columns);
        }
    }
}
