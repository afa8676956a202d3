//! The header's constants, structs and functions as Fortran.
//!
//! `minspline_x` becomes `c_x`. A pointer becomes an optional argument, absent for null: a scalar
//! if [`is_scalar`] says so, and otherwise an array. A constant handle is the array that holds its
//! block; any other handle is a `c_ptr`.

use cbindgen::Bindings;
use cbindgen::ir::{Function, IntKind, ItemContainer, Literal, PrimitiveType, Struct, Type};

const NOTICE: &str = "! Generated from src/ffi by `make header`; do not edit.";

pub fn constants(bindings: &Bindings) -> String {
    let defined =
        bindings.constants.iter().map(|constant| (&constant.export_name, &constant.value));
    let enums = bindings.items.iter().filter_map(|item| match item {
        ItemContainer::Enum(choices) => Some(&choices.variants),
        _ => None,
    });
    let listed = enums.flatten().map(|variant| {
        (&variant.export_name, variant.discriminant.as_ref().expect("a C enum states its numbers"))
    });
    let line = |(name, value)| format!("  integer, parameter :: {name} = {}\n", number(value));
    let lines: String = defined.chain(listed).map(line).collect();
    format!(
        "{NOTICE}\nmodule minspline_constants\n  implicit none\n\n{lines}end module minspline_constants\n"
    )
}

pub fn interfaces(bindings: &Bindings) -> String {
    let structs = bindings.items.iter().filter_map(|item| match item {
        ItemContainer::Struct(fields) => Some(derived_type(bindings, fields)),
        _ => None,
    });
    let structs: String = structs.collect();
    let functions: Vec<_> = bindings.functions.iter().map(|f| interface(bindings, f)).collect();
    format!(
        "{NOTICE}\nmodule minspline_c_api\n  use, intrinsic :: iso_c_binding\n  use minspline_constants\n  \
         implicit none\n\n{structs}  interface\n{}  end interface\nend module minspline_c_api\n",
        functions.join("\n")
    )
}

fn number(literal: &Literal) -> String {
    match literal {
        Literal::Expr(digits) => digits.clone(),
        Literal::PostfixUnaryOp { op, value } => format!("{op}{}", number(value)),
        other => panic!("the constant {other:?} is not a plain integer"),
    }
}

fn fortran_name(c_name: &str) -> String {
    c_name.replacen("minspline_", "c_", 1)
}

fn derived_type(bindings: &Bindings, fields: &Struct) -> String {
    let name = fortran_name(&fields.export_name);
    let component = |field: &cbindgen::ir::Field| {
        let (element, shape) = match &field.ty {
            Type::Array(element, length) => (&**element, format!("({})", length.as_str())),
            scalar => (scalar, String::new()),
        };
        let kind = kind_of(bindings, element);
        let zero = match kind.as_str() {
            "type(c_ptr)" => "c_null_ptr",
            "type(c_funptr)" => "c_null_funptr",
            "character(kind=c_char)" => "c_null_char",
            _ => "0",
        };
        format!("    {kind} :: {}{shape} = {zero}\n", field.name)
    };
    let components: String = fields.fields.iter().map(component).collect();
    format!("  type, bind(c) :: {name}\n{components}  end type {name}\n\n")
}

fn interface(bindings: &Bindings, function: &Function) -> String {
    let (c_name, name) = (function.path.name(), fortran_name(function.path.name()));
    let names: Vec<_> =
        function.args.iter().filter_map(|argument| argument.name.as_deref()).collect();
    let declare = |(name, argument): (&&str, &cbindgen::ir::FunctionArgument)| {
        format!("      {}\n", declaration(bindings, name, &argument.ty))
    };
    let mut declarations: String = names.iter().zip(&function.args).map(declare).collect();
    let only_reads = |ty: &Type| !matches!(ty, Type::Ptr { is_const: false, .. });
    let is_pure = function.args.iter().all(|argument| only_reads(&argument.ty));
    let mut unit = "subroutine";
    if function.ret != Type::Primitive(PrimitiveType::Void) {
        unit = "function";
        declarations += &format!("      {} :: {name}\n", kind_of(bindings, &function.ret));
    }
    let rows: Vec<_> = names.chunks(6).map(|row| row.join(", ")).collect();
    format!(
        "    {}{unit} {name}({}) &\n        bind(c, name=\"{c_name}\")\n      import\n{declarations}    end {unit} {name}\n",
        if is_pure { "pure " } else { "" },
        rows.join(", &\n        ")
    )
}

fn is_scalar(name: &str) -> bool {
    ["out", "cursor"].contains(&name)
        || ["_out", "options", "report"].iter().any(|end| name.ends_with(end))
}

fn declaration(bindings: &Bindings, name: &str, ty: &Type) -> String {
    let Type::Ptr { ty: target, is_const, .. } = ty else {
        return format!("{}, value :: {name}", kind_of(bindings, ty));
    };
    let is_handle = matches!(definition(bindings, target), Some(ItemContainer::OpaqueItem(_)));
    if **target == Type::Primitive(PrimitiveType::Void) || is_handle && !is_const {
        return format!("type(c_ptr), value :: {name}");
    }
    let kind = if is_handle { "real(c_double)".into() } else { kind_of(bindings, target) };
    let shape = if is_scalar(name) { "" } else { "(*)" };
    format!("{kind}, intent({}), optional :: {name}{shape}", if *is_const { "in" } else { "inout" })
}

fn definition<'a>(bindings: &'a Bindings, ty: &Type) -> Option<&'a ItemContainer> {
    let Type::Path(path) = ty else { return None };
    bindings.items.iter().find(|item| item.deref().path() == path.path())
}

fn kind_of(bindings: &Bindings, ty: &Type) -> String {
    let kind = match (ty, definition(bindings, ty)) {
        (_, Some(ItemContainer::Typedef(alias))) => return kind_of(bindings, &alias.aliased),
        (_, Some(ItemContainer::Struct(fields))) => {
            return format!("type({})", fortran_name(&fields.export_name));
        }
        (Type::Ptr { .. }, _) => "type(c_ptr)",
        (Type::FuncPtr { .. }, _) => "type(c_funptr)",
        (Type::Primitive(primitive), _) => match primitive {
            PrimitiveType::Double => "real(c_double)",
            PrimitiveType::Char => "character(kind=c_char)",
            PrimitiveType::PtrDiffT => "integer(c_intptr_t)",
            PrimitiveType::Integer { kind: IntKind::Int, .. } => "integer(c_int)",
            PrimitiveType::Integer { kind: IntKind::SizeT | IntKind::Size, .. } => {
                "integer(c_size_t)"
            }
            other => panic!("no Fortran kind is chosen for {other:?}"),
        },
        (other, _) => panic!("no Fortran type is chosen for {other:?}"),
    };
    kind.into()
}
