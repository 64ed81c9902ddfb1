using System.Reflection;
using System.Text.Json.Serialization.Metadata;

namespace PathLoss.Serialization;

/// <summary>JSON members that a type, and each type derived from it, passes over unless it declares them.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class IgnoresMembersAttribute(params string[] names) : Attribute
{
    public IReadOnlyList<string> Names => names;

    /// <summary>The serializer skips a member that it knows and cannot set.</summary>
    public static void Apply(JsonTypeInfo type)
    {
        foreach (var name in type.Type.GetCustomAttribute<IgnoresMembersAttribute>()?.Names ?? [])
        {
            if (type.Properties.All(member => member.Name != name))
            {
                type.Properties.Add(type.CreateJsonPropertyInfo(typeof(string), name));
            }
        }
    }
}
