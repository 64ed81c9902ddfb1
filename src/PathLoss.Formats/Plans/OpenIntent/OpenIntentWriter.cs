using System.IO.Compression;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Technologies;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>An OpenIntent 2.0 archive: one JSON document, and an image for each floor.</summary>
internal sealed class OpenIntentWriter : IPlanWriter
{
    /// <summary>The first version with a building's levels. Readers of 2.0.0 pass over them.</summary>
    private const string Version = "2.0.2";

    private static readonly JsonSerializerOptions SnakeCase = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public ExportFormat Format { get; } = new("openintent", "application/zip", ".zip");

    public byte[] Write(ExportJob job)
    {
        NoteLosses(job);
        var names = new UniqueNames();
        var wallTypes = new OpenIntentWallTypes(job);
        var floors = job
            .Floors.Zip(SheetPicture.OfFloors(job), (floor, picture) =>
                new OpenIntentFloorWriter(
                    floor,
                    picture,
                    names.Take(floor.Name is { Length: > 0 } name ? name : $"Level {floor.Level}")
                )
            )
            .ToList();
        var building = job.Project.Name ?? "Building";
        var plans = floors.ConvertAll(floor => floor.Plan(building, wallTypes));
        var document = new
        {
            OpenintentVersion = Version,
            Floorplans = plans,
            WallMaterials = wallTypes.Materials,
            Accesspoints = job.Radios.Count == 0 ? null : OpenIntentRadioWriter.AccessPoints(job.Radios, floors),
            Building = new { Name = building, Floors = floors.Select(floor => floor.Storey()).Reverse() },
            XPathloss = OpenIntentExtras.Write(Remainder(job.Project)),
            XPathlossNotes = job.Warnings.Select(warning => warning.Message),
        };

        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add(archive, "openintent.json", JsonSerializer.SerializeToUtf8Bytes(document, SnakeCase));
            floors.ForEach(floor => Add(archive, floor.ImagePath, floor.Picture.Bytes));
        }

        return bytes.ToArray();
    }

    private static void Add(ZipArchive archive, string path, byte[] content)
    {
        // A fixed date, so that one project always gives the same bytes.
        var entry = archive.CreateEntry(path);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var stream = entry.Open();
        stream.Write(content);
    }

    /// <summary>The project, less all that the standard members hold.</summary>
    private static Project Remainder(Project project)
    {
        var floors = project.Plan.Floors.Select(floor =>
            floor with
            {
                Walls = null,
                Areas = null,
                Outline = null,
                Holes = null,
                Image = null,
                Zones = floor.Zones?.Where(zone => zone.Kind == ZoneKind.NoMounting).ToList(),
            }
        );
        return project with { Plan = project.Plan with { Floors = [.. floors] }, Transmitters = null };
    }

    private static void NoteLosses(ExportJob job)
    {
        void OnlyOurs(bool isThere, string what) =>
            job.Lose(
                isThere,
                $"OpenIntent has no member for {what}. "
                    + $"Other tools will not see what {OpenIntentExtras.Member} says of that."
            );

        var zones = job.Floors.SelectMany(floor => floor.Zones ?? []).ToList();
        job.Lose(
            job.Floors.Exists(floor => floor.Walls?.Count > 0),
            $"OpenIntent has one loss for each wall type, which is that at {FrequencyBand.NameOf(job.FrequencyMhz)}."
        );
        OnlyOurs(job.Floors.Count > 1, "the loss of a slab");
        OnlyOurs(
            job.Radios.Exists(radio =>
                radio.Antenna
                    is { Pattern: not null }
                        or { BeamwidthDeg: not null }
                        or { VerticalBeamwidthDeg: not null }
            ),
            "the shape of an antenna's beam"
        );
        OnlyOurs(
            job.Radios.Exists(radio => OpenIntentChannel.Of(radio) is { Primary: null } or { Width: null }),
            "a radio that is on no Wi-Fi channel"
        );
        OnlyOurs(
            job.Project.Requirement is not null || zones.Exists(zone => zone.Requirement is not null),
            "a requirement"
        );
        OnlyOurs(zones.Exists(zone => zone.Kind == ZoneKind.NoMounting), "a no-mounting zone");
        OnlyOurs(
            job.Project is not { Model: null, CustomModel: null, Method: PathMethod.Direct },
            "the model or method"
        );
    }
}
