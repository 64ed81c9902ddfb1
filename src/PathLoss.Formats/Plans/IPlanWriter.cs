namespace PathLoss.Formats.Plans;

/// <summary>Writes a project in one format. Any class that implements it is found, and needs no registering.</summary>
internal interface IPlanWriter
{
    ExportFormat Format { get; }

    byte[] Write(ExportJob job);
}
