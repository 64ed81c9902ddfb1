using PathLoss.Models.Within;

namespace PathLoss.Plans.Routing;

/// <summary>What a route pays for its length, walls and turns.</summary>
internal sealed record RouteCosts(double DbPerDecade, double[] WallsDb, double DbPerRadian, double FloorDb)
{
    /// <summary>The costs of an additive model or, with none, of a typical building.</summary>
    public static RouteCosts Of(Source source, double rightAngleDb, PreparedModel? model)
    {
        model ??= new PreparedModel(new ModelChoice(new TypicalBuilding()), new ModelOptions());
        var law = AdditiveLaw.Of(model, source.DrawnWalls, source.LinkTo(source.Spot, []), Site.NoFloor);
        return new RouteCosts(
            Math.Max(law.DbPerDecade, 0),
            Array.ConvertAll(law.WallsDb, lossDb => Math.Max(lossDb, 0)),
            rightAngleDb / (Math.PI / 2),
            MaterialCatalogue.Concrete.FloorLossDb(source.Transmitter.FrequencyMhz)
        );
    }

    public double Of(Passage passage)
    {
        var lossDb =
            (DbPerDecade * Physics.Log10(passage.LengthM)) + passage.ExtraLossDb + (FloorDb * passage.Decks.Count);
        for (var i = 0; i < passage.Hits.Count; i++)
        {
            lossDb += WallsDb[passage.Hits[i].Kind];
        }

        return lossDb;
    }
}
