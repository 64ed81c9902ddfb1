using PathLoss.Plans;

namespace PathLoss.Rays;

/// <summary>
/// A ray as seen from the side: how its height changes along any track, with its floor and ceiling bounces.
/// </summary>
internal sealed class Climb
{
    private readonly double startM;
    private readonly double floorM;
    private readonly double storeyM;

    private Climb(RayScene scene, in Spot receiver, int bounces, bool startsDown)
    {
        Bounces = bounces;
        startM = scene.Source.Spot.Point.Z / Vertex.UnitsPerM;
        floorM = scene.Lower.Z / Vertex.UnitsPerM;
        storeyM = (scene.Upper.Z / Vertex.UnitsPerM) - floorM;

        // Unfolded, a bounced ray is a straight line to a mirror image of the receiver.
        var endM = (receiver.Point.Z / Vertex.UnitsPerM) - floorM;
        var storey = startsDown ? -bounces : bounces;
        RiseM = floorM + (storey * storeyM) + (bounces % 2 == 0 ? endM : storeyM - endM) - startM;
        TrueRiseM = bounces == 0 ? receiver.ElevationM - scene.Source.Spot.ElevationM : RiseM;
        for (var i = 0; i < bounces; i++)
        {
            var mirrorM = floorM + (storeyM * (startsDown ? -i : i + 1));
            Events.Add(new(i % 2 == 0 == startsDown ? scene.Lower : scene.Upper, ShareAt(mirrorM), IsBounce: true));
        }

        foreach (var deck in scene.Structure.Decks)
        {
            if (Structure.Spans(deck, scene.Source.Spot.Point.Z, receiver.Point.Z))
            {
                // A bounce beneath the upper antenna, or above the lower, comes after the deck; the other kind, before.
                var deckM = deck.Z / Vertex.UnitsPerM;
                var isBefore = bounces == 0 || startsDown == (deckM <= startM);
                Events.Add(
                    new(
                        deck,
                        ShareAt(isBefore ? deckM : (2 * (startsDown ? floorM : floorM + storeyM)) - deckM),
                        IsBounce: false
                    )
                );
            }
        }
    }

    public int Bounces { get; }

    public double RiseM { get; }

    /// <summary>The rise between the antennas' stated heights, which may be above the ceiling.</summary>
    public double TrueRiseM { get; }

    public List<DeckEvent> Events { get; } = [];

    /// <summary>The straight climb, and each series of bounces off decks that have a material.</summary>
    public static List<Climb> To(RayScene scene, in Spot receiver)
    {
        List<Climb> climbs = [new(scene, receiver, 0, false)];
        var isOneStorey = scene.Upper.Level == scene.Lower.Level + 1;
        var isUnderCeiling = Math.Max(scene.Source.Spot.Point.Z, receiver.Point.Z) < scene.Upper.Z;
        var most = Math.Min(scene.Options.MaxReflections, isOneStorey && isUnderCeiling ? int.MaxValue : 1);
        for (var bounces = 1; bounces <= most && isUnderCeiling; bounces++)
        {
            foreach (var startsDown in (ReadOnlySpan<bool>)[true, false])
            {
                var climb = new Climb(scene, receiver, bounces, startsDown);
                if (climb.Events.TrueForAll(meeting => !meeting.IsBounce || meeting.Deck.Fabric is not null))
                {
                    climbs.Add(climb);
                }
            }
        }

        return climbs;
    }

    /// <summary>The height, in lattice units, a share of the way along.</summary>
    public double ZAt(double share)
    {
        var heightM = startM + (RiseM * share);
        if (Bounces > 0)
        {
            var turns = (heightM - floorM) / (2 * storeyM);
            heightM = floorM + (2 * storeyM * Math.Abs(turns - Math.Round(turns)));
        }

        return (heightM * Vertex.UnitsPerM) + 1e-6;
    }

    /// <summary>The share of the whole ray that lies between two heights, beyond a given share of the way.</summary>
    public double ShareBetween(long bottom, long top, double beyond)
    {
        // The ray is straight between its bounces, which are the first events.
        var total = 0.0;
        var from = 0.0;
        for (var piece = 0; piece <= Bounces; piece++)
        {
            var to = piece < Bounces ? Events[piece].Share : 1;
            var (first, last) = Segment.Between(bottom, top, (long)ZAt(from), (long)ZAt(to));
            total += Math.Max(double.Lerp(from, to, last) - Math.Max(double.Lerp(from, to, first), beyond), 0);
            from = to;
        }

        return total;
    }

    private double ShareAt(double unfoldedM) => RiseM == 0 ? 0.5 : (unfoldedM - startM) / RiseM;

    /// <summary>A deck that the ray bounces off or passes through, and how far along that is.</summary>
    public readonly record struct DeckEvent(Deck Deck, double Share, bool IsBounce);
}
