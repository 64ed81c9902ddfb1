using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Models.Within;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Solvers.DominantPath;

/// <summary>What a route pays for its length, walls and turns.</summary>
internal sealed record RouteCosts(double DbPerDecade, double[] WallsDb, double DbPerRadian, double FloorDb)
{
    /// <summary>The costs of an additive model or, with none, of a typical building.</summary>
    public static RouteCosts Of(PlacedTransmitter source, double rightAngleDb, PreparedModel? model)
    {
        model ??= new PreparedModel(new ModelChoice(new TypicalBuilding()), new ModelOptions());
        var law = AdditiveLaw.Of(model, source.DrawnWalls, source.LinkTo(source.Location, []), Site.NoFloor);
        return new RouteCosts(
            Math.Max(law.DbPerDecade, 0),
            Array.ConvertAll(law.WallsDb, lossDb => Math.Max(lossDb, 0)),
            rightAngleDb / (Math.PI / 2),
            MaterialCatalogue.Concrete.FloorLossDb(source.Transmitter.FrequencyMhz)
        );
    }

    public double Of(PropagationPath path)
    {
        var lossDb = (DbPerDecade * Physics.Log10(path.LengthM)) + path.ExtraLossDb + (FloorDb * path.Slabs.Count);
        for (var i = 0; i < path.Hits.Count; i++)
        {
            lossDb += WallsDb[path.Hits[i].Kind];
        }

        return lossDb;
    }
}
