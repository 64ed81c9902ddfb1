namespace PathLoss.Formats.Plans;

/// <summary>Reads one format of plan file. Any class that implements it is found, and needs no registering.</summary>
internal interface IPlanReader
{
    /// <summary>The answer's <c>format</c>, such as "dxf".</summary>
    string Format { get; }

    /// <summary>What people call the format, for the list in a refusal.</summary>
    string Description { get; }

    /// <summary>How the names of such files end, to pick one out of an archive.</summary>
    IReadOnlyList<string> Extensions { get; }

    /// <summary>
    /// The members of <see cref="ImportOptions"/> that it uses. Any other that is given gets a warning.
    /// </summary>
    IReadOnlyList<string> Options { get; }

    /// <summary>True where walls are estimated from a page or picture. In an archive, other files come first.</summary>
    bool IsTraced => false;

    /// <summary>True where a file holds a whole design. In an archive, it comes before any drawing.</summary>
    bool IsProject => false;

    bool Recognises(PlanFile file);

    ImportedPlan Read(PlanFile file, ImportJob job);
}
