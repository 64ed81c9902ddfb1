using System.ComponentModel.DataAnnotations;
using PathLoss.Formats.Files;
using PathLoss.Solvers;

namespace PathLossApi.Hosting;

/// <summary>Everything under <c>PathLoss:Limits</c>. The defaults suit a container of 1 GiB.</summary>
internal sealed record Limits
{
    [Range(1000, 2_000_000_000)]
    public int BodyBytes { get; init; } = 100_000_000;

    [Range(1000, 2_000_000_000)]
    public int JsonBytes { get; init; } = 16_000_000;

    [Range(1000, 2_000_000_000)]
    public long ExpandedBytes { get; init; } = FileLimits.Default.ExpandedBytes;

    [Range(1, 1_000_000_000)]
    public int Rows { get; init; } = FileLimits.Default.Rows;

    [Range(1, 10_000_000)]
    public int SurveyRows { get; init; } = 200_000;

    [Range(1, 10_000_000)]
    public int Items { get; init; } = 50_000;

    [Range(1, 10_000_000)]
    public int Walls { get; init; } = FileLimits.Default.Walls;

    [Range(1, 100_000)]
    public int Transmitters { get; init; } = WorkLimits.Default.Transmitters;

    [Range(1, 10_000_000)]
    public int Receivers { get; init; } = WorkLimits.Default.Receivers;

    [Range(1, 10_000_000)]
    public int TracedReceivers { get; init; } = WorkLimits.Default.TracedReceivers;

    [Range(1, 500_000_000)]
    public long Cells { get; init; } = WorkLimits.Default.Cells;

    [Range(1, 1e15)]
    public long MapLinks { get; init; } = WorkLimits.Default.MapLinks;

    [Range(1, 1e15)]
    public long TracedWork { get; init; } = WorkLimits.Default.TracedWork;

    [Range(0.001, 86_400)]
    public double RequestSeconds { get; init; } = 120;

    [Range(0.001, 86_400)]
    public double QueueSeconds { get; init; } = 240;

    [Range(1, 1000)]
    public int HeavyRequests { get; init; } = 2;

    [Range(0, 100_000)]
    public int QueuedRequests { get; init; } = 32;

    [Range(1, int.MaxValue)]
    public int? RequestsPerMinute { get; init; }

    public WorkLimits Work =>
        new()
        {
            Walls = Walls,
            Transmitters = Transmitters,
            Receivers = Receivers,
            TracedReceivers = TracedReceivers,
            Cells = Cells,
            MapLinks = MapLinks,
            TracedWork = TracedWork,
        };

    public FileLimits Files => new(Rows, Walls, ExpandedBytes);

    public FileLimits Surveys => Files with { Rows = SurveyRows, RowsSetting = nameof(SurveyRows) };

    public static string Over(string setting, long limit, long count, string what) =>
        $"Has {count} {what}, over the limit of {limit} ({setting}).";
}
