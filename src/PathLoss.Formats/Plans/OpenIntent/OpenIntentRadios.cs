using System.Globalization;
using System.Text.Json;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Reads a document's radios that serve clients and are placed.</summary>
internal sealed class OpenIntentRadios(List<OpenIntentSheet> sheets, ImportJob job)
{
    private const int MaxRadiosInOneBox = 100;

    private readonly ILookup<string?, OpenIntentSheet> sheetsByName = sheets.ToLookup(sheet => sheet.Json.Text("name"));
    private readonly UniqueNames names = new();
    private int idle;

    public List<Transmitter> Read(IEnumerable<JsonElement> accessPoints)
    {
        var radios = new List<Transmitter>();
        var unplaced = new List<string>();
        var empty = new List<string>();
        foreach (var point in accessPoints)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var name = Names.Shorten(point.Text("name") ?? "AP");
            if (SheetOf(point) is not { } sheet || Site(point, sheet) is not { } site)
            {
                unplaced.Add(name);
            }
            else if (!point.Items("dot11_radios").Any())
            {
                empty.Add(name);
            }
            else
            {
                radios.AddRange(RadiosOf(point, site with { AccessPoint = names.Take(name) }, sheet));
                job.RequireRadios(radios.Count);
            }
        }

        job.LeftOut(unplaced.Count, "access point", $"with no x and y on a floor of the file: {Names.Some(unplaced)}");
        job.LeftOut(empty.Count, "access point", $"with no radios in the file: {Names.Some(empty)}");
        job.LeftOut(idle, "radio", "switched off, only listening, only for backhaul, or with no band");
        return radios;
    }

    private static Transmitter? MovedTo(Transmitter site, JsonElement owner, OpenIntentSheet sheet)
    {
        var place = OpenIntentSheet.PointsOf(owner).FirstOrDefault();
        return sheet.ToMetres(place) is [var x, var y]
            ? site with
            {
                X = x,
                Y = y,
                HeightM = Rounding.Metres((sheet.HeightOf(place) ?? site.HeightM) + (sheet.PlatformM(owner) ?? 0)),
            }
            : null;
    }

    /// <summary>The format gives a cable's loss in dB per 100 m.</summary>
    private static double CableLossDb(JsonElement cable, string band)
    {
        var lengthM =
            cable.Positive("length") * (cable.Text("unit_length") == "feet" ? OpenIntentSheet.MetresPerFoot : 1);
        var perHundredDb = cable.Items("losses").FirstOrDefault(one => one.Text("frequency") == band).Positive("loss");
        return cable.Get("is_extended").ValueKind == JsonValueKind.False ? 0 : (lengthM * perHundredDb / 100) ?? 0;
    }

    private OpenIntentSheet? SheetOf(JsonElement point)
    {
        var named =
            point.Text("floorplan_name") is null && sheets.Count == 1
                ? sheets
                : [.. sheetsByName[point.Text("floorplan_name")]];
        return named.Find(sheet => sheet.Building == point.Text("building_name")) ?? named.FirstOrDefault();
    }

    private Transmitter? Site(JsonElement point, OpenIntentSheet sheet)
    {
        var box = new Transmitter
        {
            Product = Radios.Product(point.Text("manufacturer"), point.Text("model")),
            X = 0,
            Y = 0,
            Level = sheet.Level,
            FrequencyMhz = 0,
        };
        box = box with
        {
            HeightM = Math.Min(box.HeightM, sheet.HeightM is >= 1 and var ceilingM ? ceilingM : box.HeightM),
        };
        var site = MovedTo(box, point, sheet);
        if (site is not null && sheet.HeightOf(OpenIntentSheet.PointsOf(point).First()) is null)
        {
            job.Assume($"Access points with no height in the file are put {box.HeightM:0.##} m above the floor.");
        }

        return site;
    }

    private IEnumerable<Transmitter> RadiosOf(JsonElement point, Transmitter site, OpenIntentSheet sheet)
    {
        var all = point.Items("dot11_radios").Take(MaxRadiosInOneBox);
        foreach (var ofOneBand in all.GroupBy(radio => radio.Text("band") ?? ""))
        {
            // Nothing in the format ties a radio to an antenna, so those of one band are paired in order.
            var band = ofOneBand.Key;
            var antennas = point.Items("antennas").Where(one => OpenIntentAntennas.Serves(one, band)).ToList();
            foreach (var (index, radio) in ofOneBand.Index())
            {
                var own = OpenIntentExtras.Read<Transmitter>(radio, job);
                var antenna = antennas.ElementAtOrDefault(Math.Min(index, antennas.Count - 1));
                var mounted = (MovedTo(site, antenna, sheet) ?? site) with
                {
                    Antenna = new OpenIntentAntennas(antenna, point, sheet.Sheet, job).Read(band, own),
                };
                if (
                    radio.Text("radio_function") is "DISABLED" or "MONITORING" or "BACKHAUL"
                    || Tuned(mounted, radio, own) is not { } tuned
                )
                {
                    idle++;
                    continue;
                }

                yield return Powered(tuned, radio, CableLossDb(antenna.Get("extention"), band), own) with
                {
                    Id = own?.Id,
                    HeightM = own is { HeightM: 0 } ? 0 : tuned.HeightM,
                    AccessPoint = own is { AccessPoint: null, Id: not null } ? null : site.AccessPoint,
                };
            }
        }
    }

    /// <summary>
    /// The file names the primary 20 MHz channel, and a transmitter has the centre of all that it bonds.
    /// </summary>
    private Transmitter? Tuned(Transmitter site, JsonElement radio, Transmitter? own)
    {
        var bandMhz = OpenIntentBands.MiddleMhz(radio.Text("band"));
        var width = radio.Text("channel_width") ?? "";
        var widthMhz =
            int.TryParse(width.Split('_', '+', ' ', 'M')[0], CultureInfo.InvariantCulture, out var stated) && stated > 0
                ? stated
                : Radios.NarrowMhz;
        if (own is not null && OpenIntentChannel.Of(own) == OpenIntentChannel.Of(radio))
        {
            return site with { FrequencyMhz = own.FrequencyMhz, WidthMhz = own.WidthMhz };
        }

        job.LeftOut(width.Contains('+') ? 1 : 0, "block", "of each channel that is split in two");
        if (radio.Positive("channel") is { } channel)
        {
            var primaryMhz = Radios.CentreMhz(channel, isSixGhz: bandMhz == Radios.Band6Mhz);
            return site with { FrequencyMhz = Radios.BondedCentreMhz(primaryMhz, widthMhz), WidthMhz = widthMhz };
        }

        if (bandMhz is not { } middleMhz)
        {
            return null;
        }

        job.Assume("Radios with no channel in the file are all put on one channel of their band, so they interfere.");
        var usualMhz = middleMhz == Radios.Band6Mhz ? Radios.CentreMhz(101, isSixGhz: true) : middleMhz;
        return site with { FrequencyMhz = Radios.BondedCentreMhz(usualMhz, widthMhz), WidthMhz = widthMhz };
    }

    private Transmitter Powered(Transmitter site, JsonElement radio, double cableLossDb, Transmitter? own)
    {
        // A tool that changes the power of a radio that we wrote may leave our EIRP beside it.
        var chainDbm = radio.Number("transmit_power");
        var isStale = own is not null && Math.Abs(own.PowerDbm - chainDbm ?? 0) > 0.5;
        var byEirpDbm = isStale ? null : radio.Number("transmit_eirp") - (site.Antenna?.GainDbi ?? 0);
        var byChainsDbm = chainDbm + (10 * Math.Log10(radio.Positive("mimo_chains") ?? 1)) - cableLossDb;
        if (byEirpDbm is null && byChainsDbm is null)
        {
            job.Assume($"Radios with no power in the file are given {site.PowerDbm} dBm.");
        }
        else if (byEirpDbm is null && radio.Number("mimo_chains") > 1)
        {
            job.Assume("Power is per chain in the file, and all of a radio's chains are added.");
        }

        return site with
        {
            PowerDbm = Rounding.Decibels(byEirpDbm ?? byChainsDbm ?? site.PowerDbm),
        };
    }
}
