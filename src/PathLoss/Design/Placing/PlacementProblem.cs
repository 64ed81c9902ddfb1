using PathLoss.Coverage;
using PathLoss.Design.Assessing;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Reducers;
using PathLoss.Solvers;
using PathLoss.Validation;

namespace PathLoss.Design.Placing;

/// <summary>A layout, and how it fares by the criteria of level and noise.</summary>
internal sealed record LayoutTrial(int[] Sites, Assessment? Assessment)
{
    public bool Passes => Assessment?.Passes == true;
}

/// <summary>
/// What a placement searches: sites, and a coarse grid with straight-line levels. Each layout that it finds is then
/// judged as any design is, on the fine grid and by the project's own method.
/// </summary>
internal sealed class PlacementProblem
{
    private const int SearchCellsPerFloor = 10_000;
    private const int MostSearchCells = 30_000;

    private readonly DesignContext context;
    private readonly PlanJob withEverySite;
    private readonly Places coarse;
    private readonly Dictionary<double, ReachMatrix> matrices = [];

    public PlacementProblem(Predictor predictor, PlacementRequest request, DesignContext context)
    {
        this.context = context;
        if (Bounds.Around(request.Plan.Floors.SelectMany(Bounds.PointsOf)) is not { WidthM: > 0, DepthM: > 0 })
        {
            throw new InputException(
                "plan",
                "Has no walls, outline or zone, so there is nowhere to mount an access point."
            );
        }

        Type = new AccessPointType(request);
        Existing = request.Transmitters ?? [];
        var floor = request.Plan.Floors.MinBy(one => Math.Abs(one.Level))!;
        var extent = GridFitter.ExtentOf(request, floor.Level);
        var probe = Type.At(new MountingSite(extent.MinX, extent.MinY, floor.Level, 0));
        Job = new PlanJob(predictor, request with { BandMhz = Type.BandMhz, Transmitters = [.. Existing, probe] });

        var sites = new MountingSites(Job, Type.Designed.HeightM).Find();
        if (sites.Count == 0)
        {
            throw new InputException(
                "plan",
                "Has nowhere to mount an access point: every floor is a no-mounting zone, a hole or a shaft."
            );
        }

        var inBand = Job.Sources[..^1];
        Candidates = new Candidates(sites, [.. inBand.Select(source => source.AccessPoint).Distinct()], Existing.Count)
        {
            Taken = Candidates.TakenBy(inBand.Select(source => source.Transmitter), sites),
        };
        Places = Places.Of(Job, context);
        if (
            Places.Parts.All(part =>
                part.Criteria.LevelsDbm(ServerChannel.Of(probe, request)).All(double.IsNegativeInfinity)
            )
        )
        {
            throw new InputException(
                "requirement",
                "Needs a criterion of level or noise, such as primaryDbm, to place access points for."
            );
        }

        coarse = Places.Thinned(Job, Math.Min(SearchCellsPerFloor * request.Plan.Floors.Count, MostSearchCells));
        Assessor = new Assessor(Places, context);
        var all = Job.With(Job.Project with { Transmitters = [.. Existing, .. sites.Select(Type.At)] });
        withEverySite = all.Solver.IsCostly ? all.Guide : all;
    }

    public AccessPointType Type { get; }

    public IReadOnlyList<Transmitter> Existing { get; }

    public PlanJob Job { get; }

    public Candidates Candidates { get; }

    public Places Places { get; }

    public Assessor Assessor { get; }

    public int MostBoxes => Type.MostBoxes(context.Limits.Transmitters - Existing.Count);

    public ReachMatrix MatrixAt(double marginDb) =>
        matrices.TryGetValue(marginDb, out var known)
            ? known
            : matrices[marginDb] = new ReachMatrix(withEverySite, coarse, marginDb);

    public LayoutSearch Search(double marginDb, double effort, double apartM = Candidates.LeastApartM) =>
        new(Candidates with { ApartM = apartM }, MatrixAt(marginDb), effort, context.Cancellation);

    public PlanJob JobWith(IEnumerable<int> sites) =>
        Job.With(
            Job.Project with
            {
                Transmitters = [.. Existing, .. Type.Install(sites.Select(site => Candidates.Sites[site]), Existing)],
            }
        );

    public LayoutTrial Try(int[] sites) =>
        new(sites, JobWith(sites) is { Sources.Length: > 0 } job ? Assessor.AssessLevels(job) : null);

    /// <summary>The places that fail even with an access point at every site.</summary>
    public IReadOnlyList<Gap> OutOfReach() =>
        coarse.Judge(withEverySite, criteria => criteria.WithoutInterference).Gaps;
}
