namespace PathLoss.Formats.Plans;

/// <summary>Finds readers and writers by reflection, so that adding a format touches no other file.</summary>
internal static class Implementations
{
    public static IEnumerable<T> Of<T>() =>
        typeof(Implementations)
            .Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
            .Select(type => (T)Activator.CreateInstance(type)!);
}
