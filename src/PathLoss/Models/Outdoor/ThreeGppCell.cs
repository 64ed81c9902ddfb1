using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Outdoor;

/// <summary>What the four outdoor scenarios of 3GPP TR 38.901 share (Tables 7.4.1-1, 7.4.2-1 and 7.5-6).</summary>
internal abstract class ThreeGppCell : IPathLossModel
{
    protected const string Source = "3GPP TR 38.901 V19, Tables 7.4.1-1, 7.4.2-1 and 7.5-6";

    protected const string Usage =
        "Either end may be the base station: the heights decide. With line of sight unknown and no preset, the two "
        + "cases are mixed by the chance of it.";

    protected const double NearestM = 10;

    // The report's rounded figure; the exact one moves UMi by up to 0.006 dB.
    protected const double SpeedOfLightMPerS = 3e8;

    protected static readonly Input[] Inputs =
    [
        Input.LineOfSight,
        Input.TxHeightM,
        Input.RxHeightM,
        Input.Level,
        Input.FloorHeightM,
    ];

    public abstract ModelCard Card { get; }

    /// <summary>Whether §7.4.3.1 pairs the scenario with the high-loss façade.</summary>
    public virtual bool HasHighLossBuildings => true;

    /// <summary>The shadowing of a user indoors, in sight or not.</summary>
    protected abstract double IndoorSigmaDb { get; }

    /// <summary>The greatest depth at which §7.4.3.1 places an indoor user.</summary>
    public virtual double DeepestUserM(Building building) => 25;

    public string? ChoosePreset(ModelContext context) =>
        context.Link.LineOfSight is { } inSight ? (inSight ? "los" : "nlos") : null;

    public LossDistribution Predict(ModelContext context)
    {
        var cell = CellGeometry.Of(context, Card.Validity);
        if (cell.HorizontalM < NearestM && context.DistanceM >= NearestM)
        {
            context.OutsideValidity(Input.DistanceM.Path, "has a horizontal part under 10 m, given the two heights.");
        }

        Warn(context, cell);
        var clear = Shadowed(context, Clear(context, cell));
        var blocked = Shadowed(context, Blocked(context, cell, clear.MedianDb));
        if (context.Preset is null)
        {
            var outdoorM = Math.Max(cell.HorizontalM - (context.IndoorTerminal?.DepthM ?? 0), 0);
            return context.AddMixture(ChanceOfSight(context, cell with { HorizontalM = outdoorM }), clear, blocked);
        }

        context.Add("line of sight", clear.MedianDb);
        if (context.Preset.Id == "los")
        {
            return clear;
        }

        context.Add("obstruction", blocked.MedianDb - clear.MedianDb);
        return blocked;
    }

    protected abstract (double LossDb, double SigmaDb) Clear(ModelContext context, CellGeometry cell);

    protected abstract (double LossDb, double SigmaDb) Blocked(ModelContext context, CellGeometry cell, double clearDb);

    /// <summary>The chance of a line of sight; the cell's distance is only the part that lies outdoors.</summary>
    protected abstract double ChanceOfSight(ModelContext context, CellGeometry cell);

    /// <summary>Warns where the scenario does not suit the link.</summary>
    protected abstract void Warn(ModelContext context, CellGeometry cell);

    private LossDistribution Shadowed(ModelContext context, (double LossDb, double SigmaDb) law) =>
        LossDistribution.Normal(
            law.LossDb,
            context.IndoorTerminal is { HasIndoorShadowing: true } ? IndoorSigmaDb : law.SigmaDb,
            SigmaBasis.Reported
        );
}
