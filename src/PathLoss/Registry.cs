namespace PathLoss;

/// <summary>Finds the library's classes of one kind, so that adding one touches no other file.</summary>
internal static class Registry
{
    public static IEnumerable<T> InstancesOf<T>() =>
        typeof(Registry)
            .Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
            .Select(type => (T)Activator.CreateInstance(type)!);
}
