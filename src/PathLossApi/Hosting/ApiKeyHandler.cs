using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace PathLossApi.Hosting;

/// <summary>Authenticates a request by its key. The caller's name is the key's place in the list.</summary>
internal sealed class ApiKeyHandler(IOptionsMonitor<ApiKeyOptions> options, ILoggerFactory logs, UrlEncoder encoder)
    : AuthenticationHandler<ApiKeyOptions>(options, logs, encoder)
{
    public const string Name = "ApiKey";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (Options.IndexOf(Request.Headers[Access.KeyHeader].ToString()) is not { } index)
        {
            return Task.FromResult(AuthenticateResult.NoResult());
        }

        var caller = new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, $"key {index}")], Name);
        return Task.FromResult(AuthenticateResult.Success(new(new ClaimsPrincipal(caller), Name)));
    }
}

internal sealed class ApiKeyOptions : AuthenticationSchemeOptions
{
    private byte[][] hashes = [];

    public void Allow(string[] keys) => hashes = Array.ConvertAll(keys, key => Hash(key.Trim()));

    /// <summary>Hashes are of one length, and all are compared, so the time taken says nothing of any key.</summary>
    public int? IndexOf(string key)
    {
        var sent = Hash(key);
        int? match = null;
        for (var i = 0; i < hashes.Length; i++)
        {
            match = CryptographicOperations.FixedTimeEquals(sent, hashes[i]) ? i : match;
        }

        return match;
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
