using PathLoss.Design;
using PathLoss.Formats.Reports.Layout;
using PathLoss.Validation;

namespace PathLoss.Formats.Reports;

/// <summary>An assessment as a report for a client.</summary>
public static class AssessmentReport
{
    private const int MaxFloors = 60;

    /// <summary>Writes the report as a PDF of A4 pages. The same request gives the same file.</summary>
    /// <param name="request">The design that was assessed.</param>
    /// <param name="assessment">Its assessment.</param>
    /// <param name="planner">The planner that assessed it, which draws the maps. Default: the built-in one.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The request is wrong, or has too many floors for one report.</exception>
    public static byte[] Write(
        AssessmentRequest request,
        Assessment assessment,
        Planner? planner = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentNullException.ThrowIfNull(assessment);
        planner ??= Planner.Default;
        InputException.ThrowIfAny([.. planner.FindFaults(request), .. FindFaults(request)]);
        var design = new ReportedDesign(request, assessment);
        using var pages = new ReportPages(design.Title, cancellation);
        VerdictSection.Write(pages, design);
        BasisSections.WriteRequirement(pages, design);
        BasisSections.WriteModel(pages, design);
        new FloorSections(pages, design).Write(planner, cancellation);
        ScheduleSections.WriteGaps(pages, design);
        ScheduleSections.WriteReceivers(pages, design);
        ScheduleSections.WriteAccessPoints(pages, design);
        AssumptionSections.Write(pages, design);
        return pages.Finish();
    }

    /// <summary>What keeps a valid request from being a report; empty where nothing does.</summary>
    public static IReadOnlyList<InputFault> FindFaults(AssessmentRequest request) =>
        request?.Plan?.Floors?.Count > MaxFloors
            ? [new("plan.floors", $"A report holds at most {MaxFloors} floors. Send the building in parts.")]
            : [];
}
