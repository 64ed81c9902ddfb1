using System.Numerics;
using SkiaSharp;

namespace PathLoss.Testing.Drawings;

/// <summary>
/// A storey made from a seed: a box that is split again and again into rooms, with doors and windows.
/// </summary>
internal sealed class RandomBuilding
{
    private const float SmallestRoomM = 2.4f;
    private const float DoorM = 0.9f;

    private readonly Random random;

    public RandomBuilding(int seed, float widthM = 18, float depthM = 12)
    {
        random = new Random(seed);
        Box = new SKRect(0, 0, widthM, depthM);
        var outerM = Between(0.25f, 0.45f);
        Vector2[] corners = [new(0, 0), new(widthM, 0), new(widthM, depthM), new(0, depthM)];
        for (var i = 0; i < corners.Length; i++)
        {
            AddOuterWall(new WallLine(corners[i], corners[(i + 1) % corners.Length], outerM));
        }

        Split(Box);
    }

    public SKRect Box { get; }

    public List<WallLine> Walls { get; } = [];

    public List<WallLine> Doors { get; } = [];

    public List<WallLine> Windows { get; } = [];

    public List<SKRect> Rooms { get; } = [];

    private float Between(float least, float most) => least + (random.NextSingle() * (most - least));

    private void AddOuterWall(WallLine wall)
    {
        var doneM = -wall.ThicknessM / 2;
        while (
            doneM + Between(0.8f, 4) is var startM && startM + Between(1, 2) is var endM && endM < wall.LengthM - 0.6f
        )
        {
            Walls.Add(wall.Part(doneM, startM));
            Windows.Add(wall.Part(startM, endM));
            doneM = endM;
        }

        Walls.Add(wall.Part(doneM, wall.LengthM + (wall.ThicknessM / 2)));
    }

    private void Split(SKRect room)
    {
        var longSideM = Math.Max(room.Width, room.Height);
        if (longSideM < Between(2 * SmallestRoomM, 8))
        {
            Rooms.Add(room);
            return;
        }

        var atM = Between(SmallestRoomM, longSideM - SmallestRoomM);
        var (first, second) =
            room.Width > room.Height
                ? (room with { Right = room.Left + atM }, room with { Left = room.Left + atM })
                : (room with { Bottom = room.Top + atM }, room with { Top = room.Top + atM });
        var thicknessM = random.Next(4) == 0 ? 0.22f : Between(0.1f, 0.14f);
        var wall = new WallLine(new(second.Left, second.Top), new(first.Right, first.Bottom), thicknessM);
        var doorM = Between(0.5f, wall.LengthM - DoorM - 0.5f);
        Walls.AddRange([wall.Part(0, doorM), wall.Part(doorM + DoorM, wall.LengthM)]);
        Doors.Add(wall.Part(doorM, doorM + DoorM));
        Split(first);
        Split(second);
    }
}
