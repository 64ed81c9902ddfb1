using PathLoss.Calibration.Fitting;
using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration.HeldOut;

/// <summary>
/// The ways in which a survey is divided for cross-validation. Each is null where there is too little.
/// </summary>
internal static class Splits
{
    private const int PlaceFolds = 5;
    private const int MaxTransmitterFolds = 10;

    /// <summary>Every fifth reading. A link that was measured in both directions is left out in both.</summary>
    /// <param name="table">The readings.</param>
    /// <param name="cells">Groups of readings that must stay together, in the order in which to deal them.</param>
    public static Split? ByPlace(DesignTable table, IEnumerable<int[]>? cells = null)
    {
        var foldOf = new int[table.Count];
        Array.Fill(foldOf, -1);
        var foldsByEnds = new Dictionary<(Position?, Position?), int>();
        var dealt = 0;
        int FoldOf(Link link)
        {
            if (link is not { TxPosition: { } tx, RxPosition: { } rx })
            {
                return dealt++ % PlaceFolds;
            }

            return foldsByEnds.TryGetValue((rx, tx), out var fold)
                ? fold
                : foldsByEnds[(tx, rx)] = dealt++ % PlaceFolds;
        }

        foreach (var cell in cells ?? [])
        {
            var fold = FoldOf(table.Readings[cell[0]].Link);
            Array.ForEach(cell, i => foldOf[i] = fold);
        }

        for (var i = 0; i < table.Count; i++)
        {
            foldOf[i] = foldOf[i] < 0 ? FoldOf(table.Readings[i].Link) : foldOf[i];
        }

        return dealt < PlaceFolds ? null : new Split(foldOf, PlaceFolds);
    }

    /// <summary>
    /// Up to ten groups of transmitters. Radios that stand together are left out together, and so is
    /// what a transmitter heard as a receiver, since those links are its own the other way round.
    /// </summary>
    public static Split? ByTransmitter(DesignTable table)
    {
        var mounts = table
            .Radios.All.Index()
            .GroupBy(radio =>
                radio.Item.Position is { } at
                    ? (Math.Round(at.X), Math.Round(at.Y), Math.Floor(at.Z / CommonTerms.DefaultStoreyM), "")
                    : (0, 0, 0, radio.Item.TxId)
            )
            .ToList();
        if (mounts.Count < 2)
        {
            return null;
        }

        var folds = Math.Min(mounts.Count, MaxTransmitterFolds);
        var foldOfRadio = mounts
            .SelectMany((mount, i) => mount.Select(radio => (radio.Index, Fold: i % folds)))
            .ToDictionary();
        var foldAt = table
            .Radios.All.Index()
            .Where(radio => radio.Item.Position is not null)
            .DistinctBy(radio => radio.Item.Position)
            .ToDictionary(radio => radio.Item.Position!, radio => foldOfRadio[radio.Index]);
        int[] foldOf = [.. Enumerable.Range(0, table.Count).Select(i => foldOfRadio[table.Radios.Of(i)])];
        int[] asReceiver =
        [
            .. table.Readings.Select(one => one.Link.RxPosition is { } at ? foldAt.GetValueOrDefault(at, -1) : -1),
        ];
        return new Split(foldOf, folds) { AlsoHiddenIn = asReceiver };
    }
}
