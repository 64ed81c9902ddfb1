using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using PathLoss.Formats.Files;
using PathLoss.Validation;
using PathLossApi.Hosting;

namespace PathLossApi.Binding;

/// <summary>
/// A file and its options: the raw body with options in the query, or a form with <c>file</c> and <c>options</c>.
/// <typeparamref name="T"/> is a record of option groups, whose members all stand side by side in the request.
/// </summary>
internal sealed record Upload<T>(UserFile File, T Value, List<InputFault> Faults)
    : IBound<T>,
        IEndpointParameterMetadataProvider
    where T : class
{
    private const int MaxParts = 100;

    /// <summary>True where the file was the whole body.</summary>
    public bool IsRaw { get; private init; }

    /// <summary>False where the request has only options, which an <see cref="ITakesProject"/> allows.</summary>
    public bool HasFile { get; private init; }

    public static async ValueTask<Upload<T>?> BindAsync(HttpContext context)
    {
        var limits = context.RequestServices.GetRequiredService<Limits>();
        var body = await RequestBody.ReadAsync(context, limits);
        var options = new OptionSet(typeof(T));
        foreach (var (name, values) in context.Request.Query.Where(option => !Answers.IsFormat(context, option.Key)))
        {
            options.Add(name, [.. values.OfType<string>()]);
        }

        var boundary =
            MediaTypeHeaderValue.TryParse(context.Request.ContentType, out var type)
            && type.Type.Equals("multipart", StringComparison.OrdinalIgnoreCase)
                ? HeaderUtilities.RemoveQuotes(type.Boundary).Value
                : null;
        var file = string.IsNullOrEmpty(boundary) ? body : await ReadFormAsync(body, boundary, options, limits);
        var isOptions = file == body && options.TakesProject && !body.IsZip && body.Start.StartsWith('{');
        if (isOptions)
        {
            JsonText.RequireSmall(body, limits);
            options.AddJson(body, path: "");
        }

        return new Upload<T>(file ?? body, (T)options.Build(), options.Faults)
        {
            IsRaw = file == body,
            HasFile = file is not null && !isOptions,
        };
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new BodyType(typeof(T), IsFile: true));

    private static async Task<UserFile?> ReadFormAsync(UserFile body, string boundary, OptionSet options, Limits limits)
    {
        UserFile? file = null;
        try
        {
            var reader = new MultipartReader(boundary, body.Open());
            for (var count = 1; await reader.ReadNextSectionAsync() is { } section; count++)
            {
                await section.Body.CopyToAsync(Stream.Null);
                var part = new UserFile(
                    body.Bytes.Slice((int)section.BaseStreamOffset!.Value, (int)section.Body.Length)
                );
                var disposition = section.GetContentDispositionHeader();
                var name =
                    count <= MaxParts
                        ? HeaderUtilities.RemoveQuotes(disposition?.Name ?? "").ToString()
                        : throw new InvalidDataException();
                if (name.Equals("file", StringComparison.OrdinalIgnoreCase))
                {
                    file = file is null
                        ? part
                        : throw new InputException("file", "The form has two files. Send one at a time.");
                    continue;
                }

                JsonText.RequireSmall(part, limits);
                if (name.Equals("options", StringComparison.OrdinalIgnoreCase))
                {
                    options.AddJson(part, "options");
                }
                else
                {
                    options.Add(name, [Encoding.UTF8.GetString(part.ToUtf8().Span)]);
                }
            }
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException)
        {
            throw new InputException(
                "file",
                $"The multipart form is damaged, cut short, or has over {MaxParts} parts."
            );
        }

        return file is not null || options.TakesProject
            ? file
            : throw new InputException("file", "The form has no part named file.");
    }
}
