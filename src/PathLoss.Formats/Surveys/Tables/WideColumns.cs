using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>
/// Finds the several measurements in each row of a wide survey: repeats, or a column for each access point or band.
/// </summary>
/// <param name="columns">The table's columns, which are changed in place.</param>
/// <param name="sample">The table.</param>
/// <param name="readAs">Reads the column at an index as if it had another heading.</param>
internal sealed class WideColumns(List<Column> columns, TableSample sample, Func<string, int, Column> readAs)
{
    /// <summary>Samples at one spot spread by 5.6 dB at most, under Rayleigh fading.</summary>
    public const double WidestRepeatSpreadDb = 7;

    public void Interpret()
    {
        var plain = columns.FindAll(column => column.Meaning is { IsMeasurement: true, Scale: 1 });
        if (plain.Exists(column => column.IsMapped))
        {
            return;
        }

        var tagged = columns.Except(plain).Select(Tagged).OfType<Measurement>().ToList();
        tagged = WithBareBands(tagged.FindAll(one => plain.Count == 0 || Accompanies(one, plain)));
        var twins = plain.FindAll(column => plain.Count(other => other.Heading == column.Heading) > 1);
        var firsts = twins.Count > 0 ? twins : plain.Where(_ => tagged.Count > 0).Take(1);
        tagged.InsertRange(0, firsts.Select(column => new Measurement(column, new TaggedHeading("", "", null))));

        var numbersAreTransmitters = AreTransmitters(tagged.FindAll(one => one.Heading.IsNumbered));
        Series SeriesOf(TaggedHeading heading) =>
            new(heading.IsNumbered && !numbersAreTransmitters ? null : heading.TransmitterName(), heading.BandMhz);

        var groups = tagged.GroupBy(one => SeriesOf(one.Heading), one => one.Column).ToList();
        foreach (var group in groups)
        {
            foreach (var column in group)
            {
                columns[column.Index] = column with { Series = group.Key, IsRepeat = group.Skip(1).Any() };
            }
        }

        var series = groups.ConvertAll(group => group.Key);
        foreach (var column in columns.FindAll(column => series.Count > 0 && IsOpen(column)))
        {
            columns[column.Index] = OfSeries(column, series) ?? column;
        }
    }

    /// <summary>The standard deviation of columns' numbers within each row, pooled over the rows.</summary>
    public static double SpreadDb(IReadOnlyList<Column> alike, TableSample sample)
    {
        var squares = 0.0;
        var degreesOfFreedom = 0;
        foreach (var row in sample.Rows)
        {
            var values = alike
                .Select(column => Numbers.Parse(row[column.Index], '.'))
                .OfType<double>()
                .Where(value => alike[0].Meaning.Name == "path_loss_db" || !Numbers.MeansNoSignal(value))
                .ToList();
            var mean = values.DefaultIfEmpty().Average();
            squares += values.Sum(value => (value - mean) * (value - mean));
            degreesOfFreedom += Math.Max(values.Count - 1, 0);
        }

        return Math.Sqrt(squares / Math.Max(degreesOfFreedom, 1));
    }

    /// <summary>
    /// `Walls AP1` and `RSSI (AP1)` have a meaning already, with the tag taken for a material or unit.
    /// </summary>
    private static bool IsOpen(Column column) =>
        column.IsUnrecognised || (!column.IsMapped && (double.IsNaN(column.Meaning.Scale) || column.Meaning.IsWalls));

    /// <summary>
    /// Beside a plain measurement, only further samples and bands are certain to be measurements too.
    /// </summary>
    private static bool Accompanies(Measurement one, List<Column> plain) =>
        one.Heading.Name is not null
        && (one.Heading.IsNumbered || one.Heading is { Tag: "", BandMhz: not null })
        && plain.TrueForAll(column => column.Meaning.Name == one.Column.Meaning.Name && !column.Meaning.IsSecondBest);

    /// <summary>Beside 2.4 GHz, `5G` and `5` are bands, and not a generation or a sample's number.</summary>
    private static List<Measurement> WithBareBands(List<Measurement> tagged)
    {
        static Measurement AsBand(Measurement one) =>
            one.Heading.BandMhz is null
            && TaggedHeading.WithoutBand($"{one.Heading.Tag.TrimEnd('G', 'g')} GHz")
                is (var rest, >= 2400 and < 7200) band
                ? one with
                {
                    Heading = one.Heading with { Tag = rest.Trim(' ', '_', '-'), BandMhz = band.BandMhz },
                }
                : one;

        var banded = tagged.ConvertAll(AsBand);
        return banded.Exists(one => one.Heading.BandMhz == 2400) ? banded : tagged;
    }

    private Measurement? Tagged(Column column)
    {
        if (
            !IsOpen(column)
            || Quantities.Units.Contains(column.Meaning.Unit ?? "")
            || TaggedHeading.Read(column.Heading) is not { } heading
            || !(heading.IsPlainlyReadings || sample.Use.TransmitterNames.Contains(heading.Tag))
        )
        {
            return null;
        }

        // A column with no reading at all is of a transmitter that was never heard.
        var read = readAs(heading.Name ?? "rssi_dbm", column.Index) with { Heading = column.Heading };
        var isLoss = read.Meaning.Name == "path_loss_db";
        var values = sample.NumbersOf(column.Index).Where(value => isLoss || !Numbers.MeansNoSignal(value)).ToList();
        var plausible = values.Count(value => isLoss ? value is > 10 and < 250 : value < -5);
        return read.Meaning.IsMeasurement && 2 * plausible >= values.Count ? new Measurement(read, heading) : null;
    }

    /// <summary>
    /// Numbered columns are repeats, unless each has a distance or a radio of its own, or they disagree.
    /// </summary>
    private bool AreTransmitters(List<Measurement> numbered)
    {
        bool HasOwnDistance(string tag) =>
            columns.Exists(column =>
                TaggedHeading.Without(Names.Shorten(column.Heading), tag) is { } rest
                && Headings.Read(rest)?.Name == "distance_m"
            );

        var hasOneSource =
            (sample.Options.TxX ?? sample.Options.TxLatitude) is not null
            || columns.Exists(column => column.Meaning.Name is "distance_m" or "tx_id" or "tx_x" or "tx_latitude");
        return numbered.Count > 0
            && (
                HasOwnDistance(numbered[0].Heading.Tag)
                || (
                    !hasOneSource
                    && (
                        numbered.TrueForAll(one => sample.Use.TransmitterNames.Contains(one.Heading.Tag))
                        || SpreadDb(numbered.ConvertAll(one => one.Column), sample) > WidestRepeatSpreadDb
                    )
                )
            );
    }

    /// <summary>A column such as `Distance AP1 (m)`, which holds for the readings that its heading names.</summary>
    private Column? OfSeries(Column column, List<Series> series)
    {
        var (rest, bandMhz) = TaggedHeading.WithoutBand(Names.Shorten(column.Heading));
        var txId = series
            .Select(one => one.TxId)
            .Where(id => id is not null && TaggedHeading.Without(rest, id) is not null)
            .MaxBy(id => id!.Length);
        var own = new Series(txId, bandMhz);
        if (own == default || !series.Exists(own.Covers))
        {
            return null;
        }

        var read = readAs(txId is null ? rest : TaggedHeading.Without(rest, txId)!, column.Index);
        var name = read.Meaning.Name switch
        {
            "rx_x" or "rx_y" or "rx_z" => $"tx{read.Meaning.Name[2..]}",
            "level" or "latitude" or "longitude" => $"tx_{read.Meaning.Name}",
            var other => other,
        };
        return read.IsUnrecognised || read.Meaning.IsMeasurement
            ? null
            : read with
            {
                Heading = column.Heading,
                Meaning = read.Meaning with { Name = name },
                Series = own,
            };
    }

    private sealed record Measurement(Column Column, TaggedHeading Heading);
}
