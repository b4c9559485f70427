using System.Reflection;
using System.Runtime.InteropServices;

namespace Qf;

/// <summary>Loads the package's native library, or the one that QF_DOTNET_LIBRARY names.</summary>
internal static class Loader
{
    private const string Variable = "QF_DOTNET_LIBRARY";

    public static bool Install()
    {
        NativeLibrary.SetDllImportResolver(typeof(Loader).Assembly, Load);
        return true;
    }

    private static nint Load(string name, Assembly assembly, DllImportSearchPath? searchPath)
    {
        string? given = Environment.GetEnvironmentVariable(Variable);
        try
        {
            return string.IsNullOrEmpty(given)
                ? NativeLibrary.Load(name, assembly, searchPath)
                : NativeLibrary.Load(Path.GetFullPath(given));
        }
        catch (Exception cause) when (cause is DllNotFoundException or BadImageFormatException)
        {
            string what = string.IsNullOrEmpty(given) ? "has no native library that loads" : $"cannot load {given}";
            throw new DllNotFoundException(
                $"Qf {what} on {RuntimeInformation.RuntimeIdentifier}. Build {name} from qf's source, with CMake " +
                $"and -DQF_BUILD_DOTNET=ON, and set the environment variable {Variable} to its path.",
                cause);
        }
    }
}
