using PathLoss.Text;

namespace PathLossApi.Hosting;

/// <summary>Binds <see cref="Settings"/>, refusing misspelt names and taking lists as one value with commas.</summary>
internal static class SettingsBinder
{
    public static Settings Bind(IConfigurationSection section)
    {
        var values = section
            .AsEnumerable()
            .Where(setting => setting.Value is not null)
            .SelectMany(setting => Spread(setting.Key, setting.Value!));
        var spread = new ConfigurationBuilder().AddInMemoryCollection(values).Build();
        Settings settings;
        try
        {
            settings = spread.GetSection(section.Path).Get<Settings>() ?? new();
        }
        catch (InvalidOperationException exception)
        {
            throw new SettingsException(exception.Message);
        }

        // A secret that came out empty must not leave the service open.
        return settings.ApiKeys.Length == 0 && section[nameof(Settings.ApiKeys)] is not null
            ? settings with
            {
                ApiKeys = [""],
            }
            : settings;
    }

    private static IEnumerable<KeyValuePair<string, string?>> Spread(string key, string value)
    {
        var type = TypeOf(key);
        var isGroup = type.IsClass && !type.IsArray && type != typeof(string);
        if ((isGroup || type.IsArray) && value.Length == 0)
        {
            return [];
        }

        if (isGroup)
        {
            throw new SettingsException($"{key}: Is a group of settings, and takes no value of its own.");
        }

        return type.IsArray
            ? value
                .Split(',', StringSplitOptions.TrimEntries)
                .Select((item, i) => new KeyValuePair<string, string?>($"{key}:item{i}", item))
            : [new(key, value)];
    }

    private static Type TypeOf(string key)
    {
        var type = typeof(Settings);
        foreach (var name in key.Split(':').Skip(1))
        {
            var members = type.GetProperties().Where(member => member.CanWrite).ToList();
            type = type.GetElementType()
                ?? members.Find(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.PropertyType
                ?? throw new SettingsException(
                    $"{key}: {Names.Unknown("setting", name, members.Select(member => member.Name))}"
                );
        }

        return type;
    }
}
