using System.Numerics;

namespace PathLoss.Testing.Drawings;

/// <summary>A wall's centre line in metres.</summary>
internal readonly record struct WallLine(Vector2 From, Vector2 To, float ThicknessM = 0)
{
    public float LengthM => Vector2.Distance(From, To);

    public Vector2 Direction => (To - From) / LengthM;

    public Vector2 Left => new(-Direction.Y, Direction.X);

    public Vector2 At(float alongM) => From + (Direction * alongM);

    public WallLine Part(float startM, float endM) => new(At(startM), At(endM), ThicknessM);

    public WallLine Moved(Matrix3x2 by) => new(Vector2.Transform(From, by), Vector2.Transform(To, by), ThicknessM);
}

/// <summary>
/// Precision and recall by length. A piece of wall is matched where one of the other set is near it and within 30° of
/// its direction. Lines that run side by side along one true wall share its credit, since they would multiply its loss.
/// </summary>
internal sealed record WallScore(double Precision, double Recall)
{
    public double F1 => Precision + Recall > 0 ? 2 * Precision * Recall / (Precision + Recall) : 0;

    /// <param name="found">The walls to judge.</param>
    /// <param name="truth">The true walls.</param>
    /// <param name="openings">Doors and windows, along which a found wall counts neither way.</param>
    /// <param name="toleranceM">How near is near.</param>
    /// <param name="isSurveyed">Where the truth is complete. Default: everywhere.</param>
    public static WallScore Of(
        List<WallLine> found,
        List<WallLine> truth,
        List<WallLine> openings,
        float toleranceM = 0.3f,
        Func<Vector2, bool>? isSurveyed = null
    )
    {
        List<WallLine> allTrue = [.. truth, .. openings];
        var (credit, counted) = (0.0, 0.0);
        foreach (var piece in Pieces(found, toleranceM / 3))
        {
            if (Near(piece, truth, toleranceM).Any())
            {
                var rivals = Math.Max(Alongside(piece, found, 2 * toleranceM), 1.0);
                credit += piece.LengthM * Math.Min(Math.Max(Alongside(piece, allTrue, 3 * toleranceM), 1) / rivals, 1);
                counted += piece.LengthM;
            }
            else if (!Near(piece, openings, toleranceM).Any() && isSurveyed?.Invoke(piece.Middle) != false)
            {
                counted += piece.LengthM;
            }
        }

        var recalled = Pieces(truth, toleranceM / 3).Where(piece => Near(piece, found, toleranceM).Any());
        return new(counted > 0 ? credit / counted : 0, recalled.Sum(p => p.LengthM) / truth.Sum(wall => wall.LengthM));
    }

    private static IEnumerable<Piece> Pieces(List<WallLine> walls, float longestM) =>
        from wall in walls
        let count = (int)Math.Ceiling(wall.LengthM / longestM)
        from i in Enumerable.Range(0, count)
        select new Piece(wall.At(wall.LengthM * (i + 0.5f) / count), wall.Direction, wall.LengthM / count);

    private static float Along(WallLine wall, Piece piece) => Vector2.Dot(piece.Middle - wall.From, wall.Direction);

    private static IEnumerable<WallLine> Near(Piece piece, List<WallLine> walls, float reachM) =>
        walls.Where(wall =>
            Math.Abs(Vector2.Dot(wall.Direction, piece.Direction)) >= 0.866
            && Vector2.Distance(wall.At(Math.Clamp(Along(wall, piece), 0, wall.LengthM)), piece.Middle) <= reachM
        );

    private static int Alongside(Piece piece, List<WallLine> walls, float reachM) =>
        Near(piece, walls, reachM).Count(wall => Along(wall, piece) >= 0 && Along(wall, piece) < wall.LengthM);

    private readonly record struct Piece(Vector2 Middle, Vector2 Direction, float LengthM);
}
