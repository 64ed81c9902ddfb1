namespace PathLoss.Formats.Surveys.Tables;

/// <summary>A column with a meaning, and the decimal mark of its numbers if that is known.</summary>
internal sealed record Column(int Index, string Heading, Meaning Meaning, char? DecimalMark);

/// <summary>What each column of a table holds, from its heading, the caller's options and a sample of its cells.</summary>
internal sealed class ColumnMap
{
    public const string Ignore = "ignore";

    private readonly string[] headings;
    private readonly IReadOnlyList<Row> sample;
    private readonly Dictionary<string, Column> byName = [];
    private readonly List<Warning> warnings = [];
    private readonly List<InputFault> faults = [];

    public ColumnMap(string[] headings, IReadOnlyList<Row> sample, TableOptions options, char? separator)
    {
        this.headings = headings;
        this.sample = sample;
        RequireMapped(options);
        var meanings = headings
            .Select((heading, i) => Mapped(heading, options) is { } name ? Headings.Read(name) : Guess(i))
            .ToArray();
        var marks = headings.Select((_, i) => MarkOf(sample.Select(row => row[i]))).ToArray();
        var known = marks.Where((mark, i) => mark is not null && meanings[i] is { IsText: false }).Distinct().ToList();
        var fileMark = known.Count == 1 ? known[0] : FallbackMark(meanings, separator);
        var columns = headings
            .Select((heading, i) => new Column(i, heading, meanings[i] ?? new Meaning(Ignore), marks[i] ?? fileMark))
            .ToList();
        foreach (
            var rivals in columns.Where(column => column.Meaning.Name != Ignore).GroupBy(column => column.Meaning.Name)
        )
        {
            byName[rivals.Key] = Choose([.. rivals], options);
        }

        Walls = [.. byName.Values.Where(column => column.Meaning.IsWalls).OrderBy(column => column.Index)];
        Extras =
        [
            .. columns.Where(column =>
                column.Meaning.Name == Ignore && Mapped(column.Heading, options) is null && IsNumeric(column)
            ),
        ];
        Readings =
        [
            .. columns.Select(column =>
                Find(column.Meaning.Name) == column
                    ? new ColumnReading(column.Heading, column.Meaning.Name, column.Meaning.Unit)
                    : new ColumnReading(column.Heading, Ignore, null)
            ),
        ];
        TableException.ThrowIfAny(faults, Readings);
        Warn(columns, options);
    }

    public IReadOnlyList<Column> Walls { get; }

    /// <summary>Columns of numbers with no meaning of their own, which a regression can use.</summary>
    public IReadOnlyList<Column> Extras { get; }

    public IReadOnlyList<ColumnReading> Readings { get; }

    public IReadOnlyList<Warning> Warnings => warnings;

    public IEnumerable<Column> Used => byName.Values;

    public static bool IsKnown(string heading, TableOptions options) =>
        Mapped(heading, options) is not null || Headings.Read(heading) is not null;

    public Column? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>The caller's name for a heading. The pair may be given either way round.</summary>
    private static string? Mapped(string heading, TableOptions options)
    {
        if (options.Columns is not { } columns || heading.Length == 0)
        {
            return null;
        }

        return columns.FirstOrDefault(pair => Same(pair.Key, heading) && IsOwn(pair.Value)).Value
            ?? columns
                .FirstOrDefault(pair =>
                    Same(pair.Value, heading)
                    && IsOwn(pair.Key)
                    && (!IsOwn(pair.Value) || IsExact(pair.Key))
                    && !IsExact(pair.Value)
                )
                .Key;
    }

    private static bool Same(string? name, string heading) =>
        heading.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static bool IsOwn(string? name) =>
        name is not null && (Same(name, Ignore) || Headings.Read(name) is not null);

    private static bool IsExact(string name) => Same(name, Ignore) || Same(name, Headings.Read(name)?.Name ?? "");

    private static char? MarkOf(IEnumerable<string> cells) =>
        cells
            .Where(cell => cell.AsSpan().ContainsAny('.', ','))
            .Select(Numbers.MarkOf)
            .OfType<char>()
            .Distinct()
            .ToList()
            is [var only]
            ? only
            : null;

    /// <summary>With only numbers like 1,234 to go by: a file with semicolons has decimal commas, if it has commas at all.</summary>
    private char? FallbackMark(Meaning?[] meanings, char? separator) =>
        separator == ';'
        && sample.Any(row => meanings.Where((meaning, i) => meaning is { IsText: false } && row[i].Contains(',')).Any())
            ? ','
            : null;

    private void RequireMapped(TableOptions options)
    {
        foreach (var (key, value) in options.Columns ?? new Dictionary<string, string>())
        {
            var isUsed = headings.Any(heading =>
                (Same(key, heading) || Same(value, heading)) && Mapped(heading, options) is not null
            );
            if (!isUsed)
            {
                var message = headings.Any(heading => Same(key, heading))
                    ? Names.Unknown("column name", value ?? "", Headings.OwnNames.Append(Ignore))
                    : Names.Unknown(
                        "heading",
                        key,
                        headings.Where(heading => heading.Length > 0).Select(Names.Shorten)
                    );
                faults.Add(new($"columns.{Names.Shorten(key)}", message));
            }
        }
    }

    /// <summary>A heading's meaning, unless the cells under it plainly hold something else.</summary>
    private Meaning? Guess(int index)
    {
        var meaning = Headings.Read(headings[index]);
        var cells = sample.Select(row => row[index]).Where(cell => !Numbers.IsBlank(cell)).Take(200).ToList();
        var numbers = cells.Select(cell => Numbers.Parse(cell, '.')).OfType<double>().ToList();
        return meaning?.Name switch
        {
            "level" when numbers.Count(number => number < -20) > numbers.Count / 2 => new Meaning("rssi_dbm", "dbm"),
            "space"
                when cells.Count > 0
                    && !cells.Exists(cell => Enum.TryParse<Space>(cell, true, out _) && char.IsLetter(cell[0])) => null,
            "scenario"
                when cells.Count > 0
                    && !cells.Exists(cell => Enum.TryParse<Scenario>(cell, true, out _) && char.IsLetter(cell[0])) =>
                null,
            not (null or "line_of_sight")
                when !meaning.IsText
                    && !IsExact(headings[index])
                    && meaning.UnitIsAssumed == meaning.Unit is not null
                    && cells.Count > 0
                    && numbers.Count == 0 => null,
            _ => meaning,
        };
    }

    private Column Choose(List<Column> rivals, TableOptions options)
    {
        var best = rivals
            .GroupBy(column =>
                Mapped(column.Heading, options) is not null ? 2
                : IsExact(column.Heading) ? 1
                : 0
            )
            .MaxBy(group => group.Key)!
            .ToList();
        var (heading, name) = (best[0].Heading, best[0].Meaning.Name);
        if (best.Count > 1 && !best[0].Meaning.IsText)
        {
            var message =
                $"{Names.Some(best.Select(column => column.Heading))} could each be {name}. "
                + $"Choose one, as in columns={Names.Shorten(heading)}:{name}, or rename the others.";
            faults.Add(new("columns", message));
        }
        else if (double.IsNaN(best[0].Meaning.Scale))
        {
            var message =
                $"The unit of {Names.Quote(heading)} is not one that {name} can be read from. "
                + "Convert it, or map it with the columns option.";
            faults.Add(new("columns", message));
        }

        return best[0];
    }

    private bool IsNumeric(Column column)
    {
        var cells = sample.Take(200).Select(row => row[column.Index]).Where(cell => !Numbers.IsBlank(cell)).ToList();
        return column.Heading.Length is > 0 and <= 100
            && cells.Count > 0
            && cells.Count(cell => Numbers.Parse(cell, column.DecimalMark) is not null) >= 0.9 * cells.Count;
    }

    private void Warn(List<Column> columns, TableOptions options)
    {
        if (Find("distance_m") is { Meaning.UnitIsAssumed: true } distance)
        {
            warnings.Add(
                new(
                    WarningCodes.InputAssumed,
                    $"{Names.Quote(distance.Heading)} states no unit, and is read as metres."
                )
            );
        }

        if (
            options.FrequencyMhz is { } givenMhz
            && Find("frequency_mhz") is { } frequency
            && sample.Any(row =>
                Math.Abs(
                    (Numbers.Parse(row[frequency.Index], frequency.DecimalMark) * frequency.Meaning.Scale / givenMhz)
                        - 1
                        ?? 0
                ) > 0.05
            )
        )
        {
            warnings.Add(
                new(
                    WarningCodes.InputIgnored,
                    $"frequencyMhz is used only where {Names.Quote(frequency.Heading)} is empty."
                )
            );
        }

        foreach (
            var column in columns.Where(column =>
                column.Meaning.Name == Ignore && Mapped(column.Heading, options) is null
            )
        )
        {
            if (
                Names.SlipOf(column.Heading.ToLowerInvariant(), Headings.OwnNames.Where(name => Find(name) is null)) is
                { } meant
            )
            {
                warnings.Add(
                    new(
                        WarningCodes.InputIgnored,
                        $"{Names.Quote(column.Heading)} is not used. Did you mean '{meant}'?"
                    )
                );
            }
        }
    }
}
