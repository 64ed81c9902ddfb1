using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>One export: the project, which has been checked, and the warnings so far.</summary>
internal sealed class ExportJob(Project project, Planner planner, CancellationToken cancellation)
{
    private readonly List<Warning> warnings = [];
    private readonly Dictionary<string, double> lossesDb = new(StringComparer.OrdinalIgnoreCase);

    public Project Project => project;

    public CancellationToken Cancellation => cancellation;

    public IReadOnlyList<Warning> Warnings => warnings;

    /// <summary>From the lowest up.</summary>
    public List<PlanFloor> Floors { get; } = [.. project.Plan.Floors.OrderBy(floor => floor.Level)];

    /// <summary>The radios, each with an id.</summary>
    public List<Transmitter> Radios { get; } =
    [.. (project.Transmitters ?? []).Select((radio, i) => radio with { Id = radio.Id ?? $"{i}" })];

    /// <summary>
    /// Where a format has one loss for a wall, it is that at this frequency: in the project's band, or its commonest.
    /// </summary>
    public double FrequencyMhz { get; } =
        (project.Transmitters ?? [])
            .Select(radio => radio.FrequencyMhz)
            .Where(mhz => FrequencyBand.AreSame(mhz, project.BandMhz ?? mhz))
            .GroupBy(FrequencyBand.NameOf)
            .MaxBy(band => (band.Count(), FrequencyBand.AreSame(band.First(), Designs.Radios.Band5Mhz)))
            ?.First()
        ?? project.BandMhz
        ?? Designs.Radios.Band5Mhz;

    /// <summary>Notes something that the format cannot hold.</summary>
    public void Lose(bool isLost, string message)
    {
        var warning = new Warning(WarningCodes.InputIgnored, message);
        if (isLost && !warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    /// <summary>
    /// What crossing a wall costs in the project's model, or in the default one if that model counts no walls.
    /// </summary>
    public double LossDb(PlanWall wall)
    {
        if (wall.LossDb is { } statedDb)
        {
            return statedDb;
        }

        if (!lossesDb.TryGetValue(wall.Material!, out var lossDb))
        {
            var byDefault = new Project { Plan = project.Plan };
            var byModel = byDefault with
            {
                Model = project.Model,
                Preset = project.Preset,
                Parameters = project.Parameters,
                CustomModel = project.CustomModel,
            };
            lossDb = CrossingDb(byModel, wall.Material!) is > 0 and var own
                ? own
                : CrossingDb(byDefault, wall.Material!);
            lossesDb[wall.Material!] = lossDb;
        }

        return lossDb;
    }

    /// <summary>A link through one wall of a material, less the same through a wall that loses nothing.</summary>
    private double CrossingDb(Project settings, string material)
    {
        var own = project
            .Plan.Materials?.Where(named => named.Key.Equals(material, StringComparison.OrdinalIgnoreCase))
            .ToDictionary();
        double ThroughDb(double? lossDb)
        {
            var wall = new PlanWall
            {
                From = [5, -5],
                To = [5, 5],
                Material = material,
                LossDb = lossDb,
            };
            var plan = new Plan { Materials = own, Floors = [new PlanFloor { Walls = [wall] }] };
            var radio = new Transmitter
            {
                X = 0,
                Y = 0,
                FrequencyMhz = FrequencyMhz,
            };
            var request = new PathsRequest(settings with { Plan = plan }, radio, [new Receiver { X = 10, Y = 0 }]);
            return planner.PredictPaths(request, cancellation)[0].PathLossDb;
        }

        try
        {
            return Rounding.Decibels(ThroughDb(null) - ThroughDb(0));
        }
        catch (InputException) when (settings is not { Model: null, CustomModel: null })
        {
            // The model is not one for links within a building.
            return 0;
        }
    }
}
