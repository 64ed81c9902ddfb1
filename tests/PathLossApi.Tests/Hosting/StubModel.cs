using Microsoft.Extensions.DependencyInjection;

namespace PathLossApi.Tests.Hosting;

/// <summary>Free space, after doing whatever a test wants done in the middle of a request.</summary>
internal sealed class StubModel(Action act) : IPathLossModel
{
    public const string Id = "stub";

    private static readonly IPathLossModel FreeSpace = ModelCatalogue.BuiltIn.Find("free-space")!;

    public ModelCard Card { get; } = FreeSpace.Card with { Id = Id };

    public static Service Serve(Action act, params string[] settings) =>
        new(settings) { Register = services => services.AddSingleton<IPathLossModel>(new StubModel(act)) };

    public LossDistribution Predict(ModelContext context)
    {
        act();
        return FreeSpace.Predict(context);
    }
}
