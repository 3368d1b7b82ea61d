$PBExportHeader$nw_order_main.sru
$PBExportComments$The logic of the list of orders
forward
global type nw_order_main from nw_customer_select
end type
end forward

global type nw_order_main from nw_customer_select
end type
global nw_order_main nw_order_main

forward prototypes
public function long of_orders (string as_custno, ref datastore ads_orders)
public function long of_items (string as_custno, string as_orderno, ref datastore ads_items)
public function integer of_delete (string as_orderno)
end prototypes

public function long of_orders (string as_custno, ref datastore ads_orders);ads_orders = f_store("d_order_list")
return ads_orders.Retrieve(as_custno)
end function

public function long of_items (string as_custno, string as_orderno, ref datastore ads_items);ads_items = f_store("d_orderitem_list")
return ads_items.Retrieve(as_custno, as_orderno)
end function

public function integer of_delete (string as_orderno);delete from t_orders_items where forderno = :as_orderno;
if sqlca.SQLCode = 0 then
	delete from t_orders where forderno = :as_orderno;
end if

if sqlca.SQLCode <> 0 then
	rollback;
	return -1
end if
return 1
end function

on nw_order_main.create
call super::create
end on

on nw_order_main.destroy
call super::destroy
end on
