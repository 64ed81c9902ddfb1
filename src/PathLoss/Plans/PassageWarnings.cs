namespace PathLoss.Plans;

/// <summary>What had to be assumed of the floors on a route, since a plan draws only their walls.</summary>
internal static class PassageWarnings
{
    // A doorway shows a few degrees of sky; a yard between two wings shows far more.
    private const int Directions = 24;
    private const int OpenDirections = 4;

    public static void Add(Source source, Passage passage, Explanation explanation)
    {
        var structure = source.Structure;
        var receiver = passage.Receiver;
        foreach (var deck in passage.Decks.Where(deck => deck.Fabric is null))
        {
            var what =
                deck == structure.Decks[^1] ? $"roof over level {deck.Level - 1}" : $"slab beneath level {deck.Level}";
            Warn($"The plan names no {what}: it is crossed as concrete.");
        }

        if (receiver.IsLowered)
        {
            Warn("The receiver is higher than its storey. Its distance uses that height, but no ceiling is charged.");
        }

        if (structure.Outline is not { } outline || source.Spot.Level == receiver.Level)
        {
            return;
        }

        if (passage.Decks.Any(deck => deck.Level > 0 && IsOpenAir(deck)))
        {
            Warn(
                "Slabs are taken to fill the convex outline of the walls, and the link crosses one where no walls "
                    + "enclose it. If that is a yard or a gap between buildings, the loss is too high by that slab."
            );
        }

        var isAloft = source.Spot is { IsOutdoors: true, Level: > 0 } || receiver is { IsOutdoors: true, Level: > 0 };
        if (isAloft && passage.Decks.Count < Math.Abs(source.Spot.Level - receiver.Level))
        {
            Warn(
                "An end on an upper level lies outside the walls, so the link passes beside a slab and is not "
                    + "charged for it. If the floor reaches there, draw the outer walls."
            );
        }

        void Warn(string message) => explanation.Warn(WarningCodes.InputAssumed, message);

        bool IsOpenAir(Deck deck)
        {
            var from = source.Spot.Point;
            var run = receiver.Point.At - from.At;
            var share = (double)(deck.Z - from.Z) / (receiver.Point.Z - from.Z);
            var crossing = new Vertex(from.At.X + (long)(share * run.X), from.At.Y + (long)(share * run.Y));
            return outline.CountOpenDirections(passage.Walker, crossing, Directions) >= OpenDirections;
        }
    }
}
