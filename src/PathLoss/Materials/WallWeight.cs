namespace PathLoss.Materials;

/// <summary>The two classes of wall in COST 231 and WINNER II.</summary>
public enum WallWeight
{
    /// <summary>Board, timber or glass, under 10 cm.</summary>
    Light,

    /// <summary>Brick, concrete or metal.</summary>
    Heavy,
}
