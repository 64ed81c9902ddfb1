using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>
/// The boundaries that XCLIP puts on inserts. An insert's dictionary has an entry ACAD_FILTER, whose entry SPATIAL is
/// the boundary.
/// </summary>
internal sealed class DxfClips
{
    private readonly Dictionary<string, string> links = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, DxfEntity> filters = new(StringComparer.OrdinalIgnoreCase);
    private string handle = "";
    private string entry = "";

    /// <summary>Notes a group of an object, if it is part of such a chain.</summary>
    public void Note(DxfEntity owner, int code, string value)
    {
        if (code == 5)
        {
            handle = value;
            if (owner.Type == "SPATIAL_FILTER")
            {
                filters[handle] = owner;
            }
        }
        else if (code == 3)
        {
            entry = value;
        }
        else if (code is 350 or 360 && owner.Type == "DICTIONARY" && entry is "ACAD_FILTER" or "SPATIAL")
        {
            links[handle] = value;
            entry = "";
        }
    }

    /// <summary>
    /// The corners of an insert's boundary, in its block's coordinates; null where none is switched on.
    /// </summary>
    public List<Point2>? Of(DxfEntity insert)
    {
        var filter = filters.GetValueOrDefault(Linked(Linked(insert.Dictionary)) ?? "");
        if (filter is null || filter.Get(71, 1) == 0)
        {
            return null;
        }

        var corners = filter.Points(10);
        corners = corners is [var one, var other] ? [one, new(other.X, one.Y), other, new(one.X, other.Y)] : corners;

        // The numbers end with two matrices of three rows: the insert's inverse when it was clipped, and the
        // boundary's.
        var numbers = filter.All(40);
        Placement Matrix(int at) =>
            new(
                new(numbers[at], numbers[at + 4]),
                new(numbers[at + 1], numbers[at + 5]),
                new(numbers[at + 3], numbers[at + 7])
            );
        var toBlock = numbers.Count >= 24 ? Matrix(numbers.Count - 24) : Placement.Identity;
        return corners.Count < 3 ? null : corners.ConvertAll(toBlock.Apply);
    }

    private string? Linked(string? from) => links.GetValueOrDefault(from ?? "");
}
