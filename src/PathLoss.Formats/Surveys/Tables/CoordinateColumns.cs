namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Finds the x and y that state no unit, and are degrees or pixels and not metres.</summary>
/// <param name="columns">The table's columns, which are changed in place.</param>
/// <param name="sample">The table.</param>
internal sealed class CoordinateColumns(List<Column> columns, TableSample sample)
{
    // A whole survey inside this span, given to this many decimals, is in degrees: in metres it would be one spot.
    private const double WidestDeg = 0.5;
    private const int DegreeDecimals = 4;

    public void Interpret()
    {
        if (
            sample.Options.MetresPerPixel is not null
            || columns.Exists(column => column.Meaning.Unit == Meaning.Pixels)
        )
        {
            ReadPixels();
        }
        else
        {
            ReadDegrees();
        }
    }

    private void ReadPixels()
    {
        var loose = columns.FindAll(column =>
            column.Meaning is { Name: "rx_x" or "rx_y" or "tx_x" or "tx_y", UnitIsStated: false }
        );
        foreach (var column in loose)
        {
            columns[column.Index] = column with { Meaning = column.Meaning with { Unit = Meaning.Pixels } };
        }
    }

    /// <summary>GIS tools save longitude as X and latitude as Y.</summary>
    private void ReadDegrees()
    {
        Column? Loose(string name) =>
            columns.Find(column => column.Meaning.Name == name)
                is { IsMapped: false, Meaning.UnitIsStated: false } found
                ? found
                : null;

        if (
            Loose("rx_x") is not { } x
            || Loose("rx_y") is not { } y
            || columns.Exists(column => column.Meaning.Name == "latitude")
        )
        {
            return;
        }

        if (!IsDegrees(x, Loose("tx_x")) || !IsDegrees(y, Loose("tx_y")))
        {
            return;
        }

        foreach (
            var (from, to) in new[]
            {
                ("rx_x", "longitude"),
                ("rx_y", "latitude"),
                ("tx_x", "tx_longitude"),
                ("tx_y", "tx_latitude"),
            }
        )
        {
            if (Loose(from) is { } column)
            {
                columns[column.Index] = column with
                {
                    Meaning = new Meaning(to, "deg"),
                    Doubt = $"seems to hold degrees, and is read as {to}. If it is metres, map it to {from}.",
                };
            }
        }
    }

    private bool IsDegrees(Column receiver, Column? transmitter)
    {
        // A logger with no fix writes 0.
        var values = sample
            .NumbersOf(receiver.Index)
            .Concat(transmitter is null ? [] : sample.NumbersOf(transmitter.Index))
            .Where(value => value != 0)
            .ToList();
        return values.Count > 0
            && values.Max() - values.Min() < WidestDeg
            && Math.Abs(values[0]) <= 180
            && values.Exists(value => Math.Round(value, DegreeDecimals - 1) != value);
    }
}
