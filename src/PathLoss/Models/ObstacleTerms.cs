using PathLoss.Materials;
using PathLoss.Text;

namespace PathLoss.Models;

/// <summary>The terms for walls and floors that several models share.</summary>
internal static class ObstacleTerms
{
    extension(ModelContext context)
    {
        public void AddFloors(double lossDb)
        {
            if (context.Floors > 0)
            {
                context.Add($"{Names.Count(context.Floors, "floor")}", lossDb);
            }
        }

        /// <summary>
        /// Adds the stated loss of the floors where there is one, else <paramref name="modelLossDb"/>.
        /// </summary>
        public void AddFloorsUnlessStated(double modelLossDb) =>
            context.AddFloors(context.Link.FloorLossDb * context.Floors ?? modelLossDb);

        /// <summary>Adds walls of one kind, at their stated loss where they have one.</summary>
        public void AddWall(in CrossedWall wall, double modelLossDb) =>
            context.Add($"{wall.Label}", wall.Count * (wall.StatedLossDb ?? modelLossDb));

        public void AddWalls(double lightDb, double heavyDb)
        {
            context.NoteUnknownWalls();
            foreach (var wall in context.Walls)
            {
                context.AddWall(wall, wall.IsHeavy ? heavyDb : lightDb);
            }
        }

        public void AddCatalogueWalls()
        {
            foreach (var wall in context.Walls)
            {
                context.AddWall(wall, wall.StatedLossDb ?? context.CatalogueLossDb(wall.Material!, asFloor: false));
            }
        }

        public void AddCatalogueFloors()
        {
            if (context.Floors == 0)
            {
                return;
            }

            if (context.Link is { FloorLossDb: null, FloorMaterial: null })
            {
                context.Assume(Input.FloorMaterial, "the floors are taken to be concrete.");
            }

            var slab = MaterialCatalogue.Find(context.Link.FloorMaterial) ?? MaterialCatalogue.Concrete;
            context.AddFloors(
                context.Floors * (context.Link.FloorLossDb ?? context.CatalogueLossDb(slab, asFloor: true))
            );
        }

        public void NoteUnknownWalls()
        {
            if (context.Link.Walls is null)
            {
                context.Assume(Input.Walls, "no walls are counted. Send [] to say that there are none.");
            }
        }

        /// <summary>The loss of the inner walls of a link into a building, whose façade is charged apart.</summary>
        public double InnerWallsDb(double eachDb)
        {
            var lossDb = 0.0;
            foreach (var wall in context.Walls)
            {
                lossDb += wall.IsExterior ? 0 : wall.Count * (wall.StatedLossDb ?? eachDb);
            }

            return lossDb;
        }

        private double CatalogueLossDb(Material material, bool asFloor)
        {
            if (
                context.Explanation is not null
                && material.Coverage(asFloor, context.FrequencyMhz) is var range
                && !range.Contains(context.FrequencyMhz)
            )
            {
                context.Extrapolated(
                    $"is {context.FrequencyMhz:G6}; "
                        + $"the figures for {material.Id} cover {range} MHz and are extrapolated."
                );
            }

            return asFloor ? material.FloorLossDb(context.FrequencyMhz) : material.WallLossDb(context.FrequencyMhz);
        }
    }
}
