using System.Collections.Concurrent;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;
using PathLoss.Validation;

namespace PathLoss.Solvers;

/// <summary>
/// What every checked request on a plan starts from: the scene, the solver, the radios and their model.
/// </summary>
internal sealed class PlanJob
{
    /// <summary>With no model named, a transmitter further than this from the building is an outdoor station.</summary>
    private const double WellOutsideM = 50;

    /// <summary>How far indoors the link goes that such a station's models are chosen for.</summary>
    private const double UsualDepthM = 5;

    private readonly Predictor predictor;
    private readonly IPathLossModel? named;
    private readonly Lazy<PreparedModel> usualModel;
    private readonly Lazy<PlanJob> guide;
    private readonly ConcurrentDictionary<PlacedTransmitter, PreparedModel> entryModels = new();
    private readonly ConcurrentDictionary<(int, double, double, long, bool, double), SlabLaws> laws = new();

    /// <summary>A job for those of the project's transmitters that are in its band.</summary>
    public PlanJob(Predictor predictor, Project project, Scene? scene = null, Func<int, string>? pathOf = null)
    {
        PathOf = pathOf ?? (index => $"transmitters[{index}]");
        this.predictor = predictor;
        Project = project;
        Scene = scene ?? new Scene(project.Plan, project.Transmitters?.FirstOrDefault(project.IsInBand)?.FrequencyMhz);
        Solver = Solver.Of(project.Method);
        named = Solver.OwnModelId is null ? predictor.Named(project) : null;
        var boxes = new Dictionary<string, int>();
        Sources =
        [
            .. (project.Transmitters ?? [])
                .Index()
                .Where(radio => project.IsInBand(radio.Item))
                .Select(radio => Place(radio.Item, radio.Index, boxes)),
        ];
        guide = new(NewGuide);
        usualModel = new(() => Prepare(Sources[0], link => link with { DistanceM = 30 }));
    }

    public Project Project { get; }

    public Scene Scene { get; }

    public Solver Solver { get; }

    public PlacedTransmitter[] Sources { get; }

    /// <summary>The JSON path of a transmitter, by its place in the list.</summary>
    public Func<int, string> PathOf { get; }

    public double TurnLossDb => Project.TurnLossDb ?? named?.Card.Calibration?.TurnLossDb ?? Project.DefaultTurnLossDb;

    /// <summary>The model of the first transmitter that is not an outdoor station, if there is one.</summary>
    public PreparedModel MainModel => ModelOf(Array.Find(Sources, source => !IsOutdoorStation(source)) ?? Sources[0]);

    public string ModelId => Solver.OwnModelId ?? MainModel.Card.Id;

    public string? Selection => Solver.OwnModelId is null ? MainModel.Choice.Reason : null;

    /// <summary>The same job by the straight line: a quick guess at what a costly method will find.</summary>
    public PlanJob Guide => guide.Value;

    /// <summary>Another project on the same plan.</summary>
    public PlanJob With(Project project) => new(predictor, project, Scene);

    public void RequireNear(double x, double y, string path)
    {
        if (!Scene.Reaches(x, y))
        {
            throw new InputException(
                path,
                $"({x}, {y}) is over the limit of {2 * PlanRules.MaxSpanM} m from the plan."
            );
        }
    }

    public Location[] Locate(IReadOnlyList<Receiver> receivers, int usualLevel) =>
        [
            .. receivers.Select(
                (receiver, i) =>
                {
                    RequireNear(receiver.X, receiver.Y, $"receivers[{i}]");
                    return Scene.Locate(
                        receiver.X,
                        receiver.Y,
                        receiver.Level ?? usualLevel,
                        receiver.HeightM ?? Project.RxHeightM
                    );
                }
            ),
        ];

    /// <summary>
    /// Among drawn things, a low transmitter is more likely in a hall whose outer walls were left out.
    /// </summary>
    public bool IsOutdoorStation(PlacedTransmitter source) =>
        named is null
        && source.OutsideM > WellOutsideM
        && (source.Location.IsOnMast || Scene.IsBeyondPlan(source.Location.X, source.Location.Y));

    /// <summary>The model of a transmitter's links. Each thread takes a copy.</summary>
    public PreparedModel ModelOf(PlacedTransmitter source) =>
        IsOutdoorStation(source)
            ? entryModels.GetOrAdd(source, one =>
                Prepare(one, link =>
                    link with
                    {
                        Scenario = Scenario.Into,
                        DistanceM = one.OutsideM + UsualDepthM,
                        IndoorDistanceM = UsualDepthM,
                        Walls = null,
                        FloorsCrossed = null,
                    }
                )
            )
            : usualModel.Value;

    /// <summary>For an outdoor station, the model of its links to receivers that are outdoors too.</summary>
    public PreparedModel? OutdoorModelOf(PlacedTransmitter source) =>
        IsOutdoorStation(source) && ModelOf(source).Choice.Outdoor is { } outdoor
            ? new PreparedModel(
                new ModelChoice(outdoor) { Reason = $"{outdoor.Card.Id} was chosen because both ends are outdoors." },
                Project with
                {
                    Preset = Project.OutdoorPreset,
                    OutdoorModel = null,
                    OutdoorPreset = null,
                }
            )
            : null;

    /// <summary>The laws of an additive model, which transmitters at one height and frequency share.</summary>
    public SlabLaws LawsOf(PreparedModel model, PlacedTransmitter source, CellLattice cells) =>
        laws.GetOrAdd(
            (
                cells.Level,
                source.Transmitter.FrequencyMhz,
                source.Location.HeightM,
                source.Location.Point.Z,
                source.Location.IsOnMast,
                cells.First.HeightM
            ),
            _ => new SlabLaws(model, source, cells, Project.FloorAt(cells.Level))
        );

    /// <summary>The level at the client with no loss and an isotropic transmitter, in dBm.</summary>
    public double LosslessDbm(PlacedTransmitter source) => source.Transmitter.PowerDbm + Project.RxGainDbi;

    public Budget BudgetOf(PlacedTransmitter source, double gainDb) =>
        new()
        {
            TxPowerDbm = source.Transmitter.PowerDbm,
            TxGainDbi = gainDb,
            RxGainDbi = Project.RxGainDbi,
            SensitivityDbm = Project.SensitivityDbm,
        };

    private PlanJob NewGuide()
    {
        var direct = Project with { Method = PathMethod.Direct };
        var withWalls = direct with { Model = "multi-wall", CustomModel = null, Preset = null, Parameters = null };
        return Solver.OwnModelId is null ? With(direct) : new PlanJob(Predictor.Default, withWalls, Scene);
    }

    private PlacedTransmitter Place(Transmitter transmitter, int index, Dictionary<string, int> boxes)
    {
        RequireNear(transmitter.X, transmitter.Y, PathOf(index));
        return new PlacedTransmitter(Scene, transmitter, FittedMaterials.Of(named?.Card))
        {
            Index = index,
            AccessPoint =
                transmitter.AccessPoint is { Length: > 0 } box && !boxes.TryAdd(box, index) ? boxes[box] : index,
        };
    }

    private PreparedModel Prepare(PlacedTransmitter source, Func<Link, Link> describe)
    {
        var link = source.LinkTo(source.Location, []) with
        {
            TxHeightM = Math.Max(source.Location.ElevationM, 0),
            RxHeightM = Project.RxHeightM,
        };
        return predictor.Prepare(
            Project,
            named,
            new Site(Project.Building ?? Site.NoBuilding, Site.NoFloor, describe(link))
        );
    }
}
