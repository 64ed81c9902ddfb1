using PathLoss.Coverage;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Design.Assessing;

/// <summary>What a design is asked on, beside the request itself.</summary>
internal sealed record DesignContext(AssessmentRequest Request, WorkLimits Limits, CancellationToken Cancellation);

/// <summary>The places of one floor that share their criteria.</summary>
/// <param name="Level">The floor.</param>
/// <param name="Zone">The zone whose own requirement holds, or <see cref="Scope.Ordinary"/>.</param>
/// <param name="Criteria">What must be met.</param>
/// <param name="Members">Its cells, or its receivers' places in the request.</param>
internal sealed record Part(int Level, short Zone, Criteria Criteria, int[] Members)
{
    /// <summary>
    /// Parts that must reach their share together: each zone alone, and the rest of all the floors as one.
    /// </summary>
    public (int, short) Group => Zone == Scope.Ordinary ? (0, Zone) : (Level, Zone);
}

/// <summary>One cell or receiver.</summary>
internal readonly record struct Place(Part Part, int Member);

/// <summary>Takes a transmitter's median level at a place, by its index in a list. Threads call it at once.</summary>
internal delegate void LevelSink(PlacedTransmitter source, int place, float levelDbm);

/// <summary>How a design fares at every place, by median levels.</summary>
/// <param name="Failures">For each part and each of its members, a bit for each criterion that fails.</param>
/// <param name="Gaps">The largest places that fail.</param>
/// <param name="Warnings">What the model says of a sample of the links.</param>
internal sealed record Verdicts(
    IReadOnlyDictionary<Part, byte[]> Failures,
    IReadOnlyList<Gap> Gaps,
    IReadOnlyList<Warning> Warnings
)
{
    public IReadOnlyList<ReceiverAssessment>? Receivers { get; init; }
}

/// <summary>Where a design is judged: the cells in scope on every floor, or a list of receivers.</summary>
internal abstract class Places
{
    public const int MaxGaps = 20;

    public abstract IReadOnlyList<Part> Parts { get; }

    /// <summary>The area that each member stands for.</summary>
    public abstract double MemberM2 { get; }

    public virtual IEnumerable<Warning> Warnings => [];

    public IEnumerable<Place> All => Parts.SelectMany(part => part.Members.Select(member => new Place(part, member)));

    /// <summary>The places of the request, at its own resolution.</summary>
    public static Places Of(PlanJob job, DesignContext context) =>
        context.Request.Receivers is null ? GridPlaces.Fine(job, context) : new ReceiverPlaces(job, context);

    /// <summary>The same on a grid with about so many cells in scope, for a search.</summary>
    public virtual Places Thinned(PlanJob job, int cells) => this;

    public abstract Location Locate(Place place);

    /// <summary>Judges a job on the same scene, by criteria that may be eased.</summary>
    public abstract Verdicts Judge(PlanJob job, Func<Criteria, Criteria> ease);

    /// <summary>Gives every level of a job's transmitters that reaches a floor, at some of the places.</summary>
    public abstract void FindLevels(PlanJob job, IReadOnlyList<Place> places, double floorDbm, LevelSink take);

    /// <summary>For each of some places, the transmitters that reach a floor there, the strongest first.</summary>
    public List<(PlacedTransmitter Source, float LevelDbm)>[] ListLevels(
        PlanJob job,
        IReadOnlyList<Place> places,
        double floorDbm,
        int most = int.MaxValue
    )
    {
        var lists = places.Select(_ => new List<(PlacedTransmitter Source, float LevelDbm)>()).ToArray();
        void Add(PlacedTransmitter source, int place, float levelDbm)
        {
            lock (lists[place])
            {
                lists[place].Add((source, levelDbm));
                if (lists[place].Count / 2 >= most)
                {
                    KeepStrongest(lists[place]);
                }
            }
        }

        void KeepStrongest(List<(PlacedTransmitter Source, float LevelDbm)> list)
        {
            list.Sort(
                static (one, other) => (other.LevelDbm, one.Source.Index).CompareTo((one.LevelDbm, other.Source.Index))
            );
            list.RemoveRange(Math.Min(most, list.Count), Math.Max(list.Count - most, 0));
        }

        FindLevels(job, places, floorDbm, Add);
        Array.ForEach(lists, KeepStrongest);
        return lists;
    }
}
