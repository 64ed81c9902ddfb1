using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Coverage;

/// <summary>
/// The criteria of each part of a floor: a zone's own where it has them, and the project's elsewhere.
/// </summary>
internal sealed class FloorCriteria
{
    private readonly Lazy<Criteria> ordinary;
    private readonly Lazy<Criteria>[] byZone;
    private readonly Scope scope;
    private readonly Lazy<short[]> zonesInScope;

    public FloorCriteria(PlanJob job, int level, Scope scope)
    {
        this.scope = scope;
        Channels = [.. job.Sources.Select(source => ServerChannel.Of(source.Transmitter, job.Project))];
        ordinary = new(() => new Criteria(job.Project.Requirement, Channels));
        var zones = job.Scene.StoreyAt(level).Floor.Zones ?? [];
        bool IsInScope(int zone) =>
            (zone < 0 || zones[zone].Requirement is not null) && scope.Zones.AsSpan().Contains((short)zone);

        byZone = [.. zones.Select(zone => new Lazy<Criteria>(() => new Criteria(zone.Requirement, Channels)))];
        zonesInScope = new(() =>
            [.. Enumerable.Range(Scope.Ordinary, zones.Count + 1).Where(IsInScope).Select(zone => (short)zone)]
        );
    }

    public IReadOnlyList<ServerChannel> Channels { get; }

    /// <summary>The zones that have cells in scope, as <see cref="Scope.Zones"/> marks them.</summary>
    public short[] ZonesInScope => zonesInScope.Value;

    public IEnumerable<Criteria> InScope => ZonesInScope.Select(OfZone);

    /// <summary>Those of the largest part of the scope. They also stand for the cells outside it.</summary>
    public Criteria Main =>
        field ??= OfZone(ZonesInScope.DefaultIfEmpty(Scope.Ordinary).MaxBy(zone => scope.Zones.AsSpan().Count(zone)));

    public SignalNeeds Needs => SignalNeeds.Of(InScope.Append(Main).Select(criteria => criteria.Needs));

    public Criteria OfZone(short zone) =>
        zone switch
        {
            Scope.Outside => Main,
            Scope.Ordinary => ordinary.Value,
            _ => byZone[zone].Value,
        };

    public Criteria At(int cell) => OfZone(scope.Zones[cell]);
}
