using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>Writes a project as a file that other tools open.</summary>
public static class PlanExporter
{
    private static readonly List<IPlanWriter> Writers =
    [
        .. Implementations.Of<IPlanWriter>().OrderBy(writer => writer.Format.Name, StringComparer.Ordinal),
    ];

    /// <summary>The formats that can be written.</summary>
    public static IReadOnlyList<ExportFormat> Formats { get; } =
        Writers.ConvertAll(writer => writer.Format).AsReadOnly();

    /// <summary>Writes a project, with the radios of every band.</summary>
    /// <param name="project">The project.</param>
    /// <param name="format">The name of one of <see cref="Formats"/>.</param>
    /// <param name="planner">Checks the project, and knows its model. Default: <see cref="Planner.Default"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The format is unknown, or the project has faults.</exception>
    public static ExportedFile Export(
        Project project,
        string format,
        Planner? planner = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(project);
        var writer = Find(format);
        planner ??= Planner.Default;
        InputException.ThrowIfAny([.. planner.FindFaults(project)]);
        var job = new ExportJob(project, planner, cancellation);
        return new ExportedFile(writer.Format, writer.Write(job), job.Warnings);
    }

    private static IPlanWriter Find(string? format)
    {
        var given = string.IsNullOrWhiteSpace(format) ? "" : $", not {Names.Quote(format)}";
        return Writers.Find(writer => writer.Format.Name.Equals(format?.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                "format",
                $"Must be one of {string.Join(", ", Formats.Select(known => known.Name))}{given}."
            );
    }
}

/// <summary>A kind of file that a project can be written as.</summary>
/// <param name="Name">Its name, such as `openintent`.</param>
/// <param name="MediaType">The media type of such a file.</param>
/// <param name="Extension">How the name of such a file ends, such as `.zip`.</param>
public sealed record ExportFormat(string Name, string MediaType, string Extension);

/// <summary>A project as a file.</summary>
/// <param name="Format">The kind of file.</param>
/// <param name="Content">Its bytes.</param>
/// <param name="Warnings">What the format could not hold. The file says so too, where it has a place for that.</param>
public sealed record ExportedFile(ExportFormat Format, ReadOnlyMemory<byte> Content, IReadOnlyList<Warning> Warnings);
