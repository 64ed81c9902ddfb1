using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>
/// Writes one floor. Its coordinates start at the lower left corner of its picture, and are never negative.
/// </summary>
internal sealed record OpenIntentFloorWriter(PlanFloor Floor, SheetPicture Picture, string Name)
{
    public string ImagePath => $"images/level{Floor.Level}{Picture.Extension}";

    /// <summary>An angle as the format wants it: from 0 to 360.</summary>
    public static double Turn(double angleDeg) => Exact(angleDeg - (360 * Math.Floor(angleDeg / 360)));

    public object Plan(string building, OpenIntentWallTypes wallTypes)
    {
        var (width, length, scale) = (Picture.Size.Width, Picture.Size.Height, Picture.MetresPerPixel);
        var walls = (Floor.Walls ?? [])
            .Select(wall => new
            {
                WallType = wallTypes.NameOf(wall),
                StartPoint = Pixel(wall.From),
                EndPoint = Pixel(wall.To),
            })
            .ToList();
        return new
        {
            Name,
            BuildingName = building,
            ProjectName = building,
            FloorId = $"{Floor.Level}",
            MapUri = $"file://{ImagePath}",
            Dimensions = new object[]
            {
                new
                {
                    width,
                    length,
                    Height = Exact(Floor.HeightM / scale),
                    Unit = "pixels",
                },
                new
                {
                    Width = Exact(width * scale),
                    Length = Exact(length * scale),
                    Height = Floor.HeightM,
                    Unit = "meters",
                },
            },
            WallSegments = walls.Count > 0 ? walls : null,
            AttenuationAreas = Floor.Areas?.Select(Attenuating),
            CoverageAreas = Floor.Zones?.Where(zone => zone.Kind != ZoneKind.NoMounting).Select(Covered),
            HolesInFloor = (Floor.Holes ?? [])
                .Select(hole => new { Area = Area(hole.Points), Inverted = false })
                .Concat((Floor.Outline ?? []).Select(part => new { Area = Area(part.Points), Inverted = true })),
        };
    }

    /// <summary>The floor's entry in its building, whose transform leads back to the plan's coordinates.</summary>
    public object Storey() =>
        new
        {
            FloorplanName = Name,
            FloorLevel = Floor.Level,
            Transform = new
            {
                Rotation = Turn(Picture.Placement.RotationDeg),
                XOffset = new { Value = Exact(Picture.Placement.Origin.X), Unit = "meters" },
                YOffset = new { Value = Exact(Picture.Placement.Origin.Y), Unit = "meters" },
            },
        };

    public object Coordinate(double[] point, double? heightM = null, bool isInPixels = false)
    {
        var (x, y) = Picture.ToSheet(point);
        var unitM = isInPixels ? Picture.MetresPerPixel : 1;
        return new
        {
            CoordinateXyz = new
            {
                X = Exact(Math.Max(x, 0) / unitM),
                Y = Exact(Math.Max(y, 0) / unitM),
                Z = heightM is { } z ? Exact(z / unitM) : (double?)null,
                Unit = isInPixels ? "pixels" : "meters",
            },
        };
    }

    /// <summary>Without the noise of arithmetic.</summary>
    private static double Exact(double value) => Math.Round(value, 7) + 0.0;

    private object Pixel(double[] point)
    {
        var (x, y) = Picture.ToSheet(point) * (1 / Picture.MetresPerPixel);
        return new { X = Exact(x), Y = Exact(y) };
    }

    private object Area(IReadOnlyList<double[]> points) =>
        new { Coordinates = points.Select(point => Coordinate(point)) };

    private object Attenuating(PlanArea area) =>
        new
        {
            Area = Area(area.Points),
            AreaMaterial = new
            {
                Name = area.Name ?? "Area",
                RfProperties = new { AttenuationPerM = area.LossDbPerM },
                BottomHeight = area.BottomM,
                TopHeight = area.TopM,
            },
        };

    private object Covered(PlanZone zone) =>
        new
        {
            Area = Area(zone.Points),
            Exclusion = zone.Kind == ZoneKind.Excluded,
            XPathloss = OpenIntentExtras.Write(new ZoneExtras(zone.Name, zone.Requirement)),
        };
}
