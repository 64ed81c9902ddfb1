using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Models.Within;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.DominantPath;

/// <summary>What a route pays for its length, walls and turns.</summary>
internal sealed record RouteCosts(double DbPerDecade, double[] WallsDb, double DbPerRadian)
{
    /// <summary>
    /// A model that counts walls is routed by its own losses; any other, and a calibration, by the priors.
    /// </summary>
    public static RouteCosts Of(PlacedTransmitter source, double rightAngleDb, PreparedModel? model)
    {
        var isOwn = model?.Card is { IsAdditive: true, Calibration: null } card && card.Uses(Input.Walls, null);
        model = isOwn ? model!.Copy() : new PreparedModel(new ModelChoice(new TypicalBuilding()), new ModelOptions());
        var law = AdditiveLaw.Of(model, source.DrawnWalls, source.LinkTo(source.Location, []), Site.NoFloor);
        return new RouteCosts(
            Math.Max(law.DbPerDecade, 0),
            Array.ConvertAll(law.WallsDb, lossDb => Math.Max(lossDb, 0)),
            rightAngleDb / (Math.PI / 2)
        );
    }

    public double Of(PropagationPath path)
    {
        var lossDb = (DbPerDecade * Physics.Log10(path.LengthM)) + path.ExtraLossDb;
        for (var i = 0; i < path.Hits.Count; i++)
        {
            lossDb += WallsDb[path.Hits[i].Kind];
        }

        return lossDb;
    }
}
