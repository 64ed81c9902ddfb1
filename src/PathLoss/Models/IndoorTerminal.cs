namespace PathLoss.Models;

/// <summary>The indoor end of a link into a building, as the outdoor model beneath an entry loss sees it.</summary>
/// <param name="DepthM">The horizontal distance inside the building.</param>
/// <param name="HasIndoorShadowing">True where TR 38.901's shadowing for indoor users replaces the street's.</param>
internal readonly record struct IndoorTerminal(double DepthM, bool HasIndoorShadowing)
{
    /// <summary>The terminal at the depth that the link states, or at the façade.</summary>
    public static IndoorTerminal AsStated(ModelContext context) =>
        new((context.Link.IndoorDistanceM ?? 0) * double.CosPi((context.Link.ElevationDeg ?? 0) / 180), false);
}

/// <summary>An entry loss with its own rules for the indoor end.</summary>
internal interface IPlacesTerminal
{
    IndoorTerminal Terminal(ModelContext context);
}
