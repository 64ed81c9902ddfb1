using System.Threading.Channels;

namespace PathLossApi.Tests.Hosting;

/// <summary>Lines that a service writes in its own time, which a test can wait for.</summary>
internal sealed class LogLines
{
    /// <summary>Only a failing test waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Channel<string> pending = Channel.CreateUnbounded<string>();
    private readonly List<string> read = [];

    /// <summary>Every line up to the last one waited for.</summary>
    public IReadOnlyList<string> Read => read;

    public void Add(string line) => pending.Writer.TryWrite(line);

    public async Task<string> WaitFor(string text)
    {
        using var deadline = new CancellationTokenSource(Patience);
        try
        {
            while (!read.Exists(line => line.Contains(text, StringComparison.Ordinal)))
            {
                read.Add(await pending.Reader.ReadAsync(deadline.Token));
            }
        }
        catch (OperationCanceledException)
        {
            Assert.Fail($"No line has '{text}' in:\n{string.Join('\n', read)}");
        }

        return read.First(line => line.Contains(text, StringComparison.Ordinal));
    }
}
