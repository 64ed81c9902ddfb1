namespace PathLoss.Descriptors;

/// <summary>The three descriptors together; a building or floor that was left out is an empty one.</summary>
internal readonly record struct Site(Building Building, Floor Floor, Link Link)
{
    public static readonly Building NoBuilding = new();
    public static readonly Floor NoFloor = new();
}
