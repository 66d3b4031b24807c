// The fixed members of the class that joins the generated types to ASP.NET Core.
namespace Support;

// part: aspNet, imports: System System.Collections.Generic System.Linq System.Reflection System.Text.RegularExpressions System.Threading System.Threading.Tasks Microsoft.AspNetCore.Builder Microsoft.AspNetCore.Http Microsoft.AspNetCore.Http.Metadata Microsoft.AspNetCore.OpenApi Microsoft.Extensions.Primitives Microsoft.OpenApi Microsoft.OpenApi.Reader
    /// <summary>Describes the generated types, which ASP.NET Core cannot see through their converters.</summary>
    public static OpenApiOptions AddRootSchemas(this OpenApiOptions options) =>
        options.AddSchemaTransformer(MarkGeneratedTypes).AddDocumentTransformer((document, _, _) =>
        {
            foreach (var (id, schema) in document.Components?.Schemas?.ToArray() ?? [])
            {
                if ((schema as OpenApiSchema)?.Metadata?.TryGetValue(Mark, out var name) == true) Describe(document, id, (string)name);
            }
            return Task.CompletedTask;
        });

    /// <summary>Lets minimal APIs bind enums from their JSON text, in a route, a query or a header.</summary>
    public static IApplicationBuilder UseRootEnums(this IApplicationBuilder app) =>
        app.Use((context, next) =>
        {
            foreach (var parameter in context.GetEndpoint()?.Metadata.GetOrderedMetadata<IParameterBindingMetadata>() ?? [])
            {
                RewriteAsMemberNames(context.Request, parameter);
            }
            return next(context);
        });

    private static readonly string Mark = typeof(RootAspNet).FullName!;

    private static async Task MarkGeneratedTypes(
        OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
    {
        var info = context.JsonTypeInfo;
        if (Names.TryGetValue(NonNullable(info.Type), out var name))
        {
            (schema.Metadata ??= new Dictionary<string, object>())[Mark] = name;
        }
        else if (info.ElementType is { } item && Names.ContainsKey(NonNullable(item)))
        {
            // The items of a collection are left out where nothing is known about them.
            var itemSchema = await context.GetOrCreateSchemaAsync(item, cancellationToken: cancellation);
            if (info.KeyType is null) schema.Items ??= itemSchema;
            else schema.AdditionalProperties ??= itemSchema;
        }
    }

    private static void Describe(OpenApiDocument document, string id, string name)
    {
        var (components, json) = (document.Components!.Schemas!, Schemas[name]);
        components[id] = OpenApiModelFactory.Parse<OpenApiSchema>(json, OpenApiSpecVersion.OpenApi3_1, document, out _, "json")!;
        foreach (Match reference in Regex.Matches(json, """(?<="\$ref":"#/components/schemas/)[^"]+"""))
        {
            if (!components.ContainsKey(reference.Value)) Describe(document, reference.Value, reference.Value);
        }
    }

    // Minimal APIs parse an enum by the names of its members, and offer no way to change that.
    private static void RewriteAsMemberNames(HttpRequest request, IParameterBindingMetadata parameter)
    {
        var type = parameter.ParameterInfo.ParameterType;
        if (!Enums.TryGetValue(NonNullable(type.GetElementType() ?? type), out var parse)) return;
        StringValues Rewrite(StringValues texts) => texts.Select(text => parse(text ?? "")?.ToString() ?? text).ToArray();

        var attributes = parameter.ParameterInfo.GetCustomAttributes().ToArray();
        if (attributes.OfType<IFromHeaderMetadata>().FirstOrDefault() is { } header)
        {
            var texts = request.Headers.GetCommaSeparatedValues(header.Name ?? parameter.Name);
            request.Headers[header.Name ?? parameter.Name] = Rewrite(texts);
            return;
        }
        var query = attributes.OfType<IFromQueryMetadata>().FirstOrDefault();
        var key = query?.Name ?? attributes.OfType<IFromRouteMetadata>().FirstOrDefault()?.Name ?? parameter.Name;
        if (query is null && request.RouteValues[key] is string segment)
        {
            request.RouteValues[key] = Rewrite(segment).ToString();
        }
        else if (request.Query.TryGetValue(key, out var values))
        {
            var rewritten = new Dictionary<string, StringValues>(request.Query, StringComparer.OrdinalIgnoreCase) { [key] = Rewrite(values) };
            request.Query = new QueryCollection(rewritten);
        }
    }

    private static Type NonNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;
