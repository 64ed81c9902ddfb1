using PathLoss.Calibration.Fitting;
using PathLoss.Descriptors;

namespace PathLoss.Calibration.Transmitters;

/// <summary>One id, at one place, in one band.</summary>
internal sealed record SurveyedRadio(string TxId, Position? Position, double? FrequencyMhz, double? PositionErrorM)
    : ISurveyedRadio;

/// <summary>The transmitters of a survey, in an order that does not depend on its rows.</summary>
internal sealed class SurveyedRadios
{
    public const int MaxCount = 10_000;

    private readonly int[] radioOf;

    public SurveyedRadios(IReadOnlyList<Reading> readings)
    {
        var bands = new SurveyBands(readings);
        var groups = Enumerable
            .Range(0, readings.Count)
            .GroupBy(i => KeyOf(readings[i], bands))
            .OrderBy(group => group.Key.Id, StringComparer.Ordinal)
            .ThenBy(group => (group.Key.Band, group.Key.At?.X, group.Key.At?.Y, group.Key.At?.Z))
            .ToList();
        radioOf = new int[readings.Count];
        foreach (var (radio, group) in groups.Index())
        {
            foreach (var i in group)
            {
                radioOf[i] = radio;
            }
        }

        All = groups.ConvertAll(group =>
        {
            var first = readings[group.First()];
            var mhz = group.Min(i => readings[i].Link.FrequencyMhz);
            return new SurveyedRadio(first.Link.TxId ?? "", group.Key.At, mhz, first.TxPositionErrorM);
        });
    }

    public IReadOnlyList<SurveyedRadio> All { get; }

    /// <summary>Whether there are several, with readings enough to tell an offset from scatter.</summary>
    public bool HaveOffsets => All.Count is > 1 and <= MaxCount && radioOf.Length >= 2 * All.Count;

    public int Of(int reading) => radioOf[reading];

    public static (string Id, int Band, Position? At) KeyOf(Reading reading, SurveyBands bands) =>
        (reading.Link.TxId?.ToUpperInvariant() ?? "", bands.IndexOf(reading.Link), reading.Link.TxPosition);
}
