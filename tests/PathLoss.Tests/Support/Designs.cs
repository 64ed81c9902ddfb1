using PathLoss.Design;
using PathLoss.Plans;
using static PathLoss.Tests.Buildings;

namespace PathLoss.Tests;

/// <summary>Open floors in free space, where a design's figures have closed forms.</summary>
internal static class Designs
{
    public static Transmitter RadioAt(double x, double y) => Drawn.Radio with { X = x, Y = y, FrequencyMhz = 5180 };

    /// <summary>The level of <see cref="RadioAt"/> at a distance.</summary>
    public static double LevelDbm(double distanceM) => 20 - Given.FreeSpace(5180, distanceM);

    public static Project Hall(double widthM, double depthM, params Transmitter[] radios) =>
        new()
        {
            Plan = new() { Floors = [new() { Outline = [Rectangle(0, 0, widthM, depthM)] }] },
            Model = "free-space",
            Transmitters = radios,
        };

    public static Project WithFloor(this Project project, Func<PlanFloor, PlanFloor> change) =>
        project with
        {
            Plan = project.Plan with { Floors = [change(project.Plan.Floors[0])] },
        };

    public static Assessment Assess(this Project project) =>
        Planner.Default.Assess(project as AssessmentRequest ?? new AssessmentRequest(project));
}
